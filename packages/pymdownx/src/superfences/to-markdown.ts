import {aroundRoot, codeFormToMarkdown, writeCode} from '@pymd/util'
import type {Heading, Parent, RootContent} from 'mdast'
import type {Handle, Options, State} from 'mdast-util-to-markdown'
import type {EmbeddedCode} from './nodes.js'
import {joinAtFences, placeOf} from './paragraphs.js'

/** An extension for `mdast-util-to-markdown` that writes fences where the reference finds them. */
export function superfencesToMarkdown(): Options {
  const root = aroundRoot('superfences', (state, write) => {
    adapt(state)
    return write()
  })
  return {
    extensions: [root, codeFormToMarkdown('highlightedCode')],
    handlers: {embeddedCode, fenceParagraph}
  }
}

/** These containers start on the line of their marker, where the reference sees no fence. */
const hasMarker = /^(?:listItem|descriptionDetails|footnote\w+)$/

function adapt(state: State): void {
  const {containerFlow, handlers} = state
  const {heading} = handlers

  state.containerFlow = (parent, info) => {
    const joined = parent.children.some(placeOf) ? joinAtFences(parent) : parent
    const text = containerFlow.call(state, joined, info)
    return hasMarker.test(parent.type) && startsWithFence(joined) ? ` \n${text}` : text
  }

  handlers.heading = (node: Heading, parent, _, info) => {
    const {setext} = state.options
    if (startsWithFence(node)) state.options.setext = true
    const text = heading(node, parent, state, info)
    state.options.setext = setext
    return text
  }
}

function startsWithFence({children: [first]}: Parent): boolean {
  if (first && /^(?:fenceP|looseP|p)aragraph$/.test(first.type))
    return startsWithFence(first as Parent)
  return (first as EmbeddedCode | undefined)?.data?.fence !== undefined
}

const fenceParagraph: Handle = (node, _, state, info) => state.containerFlow(node, info)

/** A fence needs lines of its own. */
const embeddedCode: Handle = (node: EmbeddedCode, parent, state, info) => {
  const next: RootContent | undefined = parent?.children[(state.indexStack.at(-1) ?? 0) + 1]
  const endsLine = !next || next.type === 'embeddedCode' || info.after === '\n'
  const before = info.before === '\n' ? '' : '\n'
  return before + writeCode(node, parent, state, info) + (endsLine ? '' : '\n')
}
