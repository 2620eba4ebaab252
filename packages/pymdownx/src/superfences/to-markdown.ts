import {aroundRoot, codeFormToMarkdown, writeCode} from '@pymd/util'
import type {Heading, List, ListItem, Parent, RootContent} from 'mdast'
import type {Handle, Options, State} from 'mdast-util-to-markdown'
import type {EmbeddedCode} from './nodes.js'
import {emptyParagraph, joinAtFences, placeOf} from './paragraphs.js'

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

type Indented = EmbeddedCode & {indent?: number}

/** These containers start on the line of their marker, where the reference sees no fence. */
const hasMarker = /^(?:descriptionDetails|footnote\w+)$/

function adapt(state: State): void {
  const {containerFlow, handlers} = state
  const {heading, list} = handlers

  state.containerFlow = (parent, info) => {
    const joined = parent.children.some(placeOf) ? joinAtFences(parent) : parent
    const text = containerFlow.call(state, joined, info)
    return hasMarker.test(parent.type) && startsWithFence(joined) ? ` \n${text}` : text
  }

  // The dialect writes the children of items itself.
  handlers.list = (node: List, parent, _, info) => {
    const children = node.children.map((item) => prepareItem(item, state))
    return list({...node, children}, parent, state, info)
  }

  handlers.heading = (node: Heading, parent, _, info) => {
    const {setext} = state.options
    if (startsWithFence(node)) state.options.setext = true
    const text = heading(node, parent, state, info)
    state.options.setext = setext
    return text
  }
}

function isPart(node: RootContent): boolean {
  if (node.type === 'looseParagraph') return node.children.some(isPart)
  return node.type === 'fenceParagraph' || placeOf(node) !== undefined
}

function prepareItem(original: ListItem, {pymdTabLength = 4}: State): ListItem {
  const {children, spread} = original
  const isLoose = spread || children.some(({type}) => type === 'looseParagraph')
  const item = children.some(isPart) ? {...joinAtFences(original), spread: isLoose} : original
  if (startsWithFence(item)) return {...item, children: [emptyParagraph(), ...item.children]}
  if (item === original) return item

  // The dialect does not indent the text after a marker, but other readers need that of a fence.
  const [first] = item.children
  for (const node of first?.type === 'paragraph' ? first.children : []) {
    if (node.type === 'embeddedCode') (node as Indented).indent = pymdTabLength
  }
  return item
}

function startsWithFence({children: [first]}: Parent): boolean {
  if (first && /^(?:fenceP|looseP|p)aragraph$/.test(first.type))
    return startsWithFence(first as Parent)
  return (first as EmbeddedCode | undefined)?.data?.fence !== undefined
}

const fenceParagraph: Handle = (node, _, state, info) => state.containerFlow(node, info)

/** A fence needs lines of its own. */
const embeddedCode: Handle = (node: Indented, parent, state, info) => {
  const next: RootContent | undefined = parent?.children[(state.indexStack.at(-1) ?? 0) + 1]
  const endsLine =
    !next || next.type === 'embeddedCode' || next.type === 'break' || info.after === '\n'
  const before = info.before === '\n' ? '' : '\n'
  const indent = ' '.repeat(node.indent ?? 0)
  const fence = state.indentLines(writeCode(node, parent, state, info), (line, _, blank) =>
    blank ? line : indent + line
  )
  return before + fence + (endsLine ? '' : '\n')
}
