import type {Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Handle, Info, Options, State} from 'mdast-util-to-markdown'

/** Prepares the state, calls `write`, and may amend the result. */
export type RootHook = (state: State, write: () => string, tree: Root) => string

const prefix = 'pymdAroundRoot:'

/**
 * An extension for `mdast-util-to-markdown` that runs around the whole document. A handler would
 * replace that of another plugin; hooks add up, as each is an option with a name of its own.
 */
export function aroundRoot(name: string, hook: RootHook): Options {
  return {handlers: {root}, [prefix + name]: hook}
}

const root: Handle = (tree: Root, _, state, info) => {
  let write = (): string => writeChildren(tree, state, info)
  for (const [name, hook] of Object.entries(state.options)) {
    const inner = write
    if (name.startsWith(prefix)) write = () => (hook as RootHook)(state, inner, tree)
  }
  return write()
}

/** A root may also hold a line of text. */
function writeChildren(tree: Root, state: State, info: Info): string {
  const holdsText = tree.children.some((node) => phrasing(node))
  const exit = holdsText ? state.enter('phrasing') : undefined
  const result = holdsText ? state.containerPhrasing(tree, info) : state.containerFlow(tree, info)
  exit?.()
  return result
}
