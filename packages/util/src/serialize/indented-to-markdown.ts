import type {Paragraph, Parent} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import {restoreUnwrapped} from '../tree/unwrapped.js'

/** Serialize a container's blocks after `opening`, with all lines but the first indented. */
export function indentedToMarkdown(
  opening: string,
  node: Parent,
  state: State,
  info: Info,
  size = state.pymdTabLength ?? 4
): string {
  const tracker = state.createTracker(info)
  tracker.move(opening)
  tracker.shift(size)
  const flow = restoreUnwrapped(node) as Parameters<State['containerFlow']>[0]
  const content = state.containerFlow(flow, tracker.current())
  const indent = ' '.repeat(size)
  // A marker would take the indentation of code on its line.
  const startsLine = content.startsWith(' ') && !opening.includes('\n')
  return (
    (startsLine ? `${opening.trimEnd()}\n${indent}` : opening) +
    state.indentLines(content, (line, index, blank) => (index && !blank ? indent + line : line))
  )
}

/** Serialize a container whose title, a first child of `titleType`, ends its opening in quotes. */
export function titledToMarkdown(
  opening: string,
  node: Parent,
  titleType: string,
  state: State,
  info: Info
): string {
  const title = node.children[0]?.type === titleType ? (node.children[0] as Title) : undefined
  const quoted = title?.implicit
    ? ''
    : ` "${title ? titleToMarkdown(title, '"', state, info) : ''}"`
  const content = {...node, children: node.children.slice(title ? 1 : 0)}
  if (content.children.length === 0) return opening + quoted
  const indent = ' '.repeat(state.pymdTabLength ?? 4)
  return indentedToMarkdown(`${opening}${quoted}\n${indent}`, content, state, info)
}

type Title = Parent & {implicit?: boolean}

/** Serialize the text of a title that stands between two of `edge`. */
export function titleToMarkdown(title: Parent, edge: string, state: State, info: Info): string {
  const exit = state.enter('phrasing')
  const text = state.containerPhrasing(title as Paragraph, {...info, before: edge, after: edge})
  exit()
  return text
}

declare module 'mdast-util-to-markdown' {
  interface State {
    /** The dialect's `tabLength`. */
    pymdTabLength?: number
    /** How far the content of a list's item is indented, where that is not `pymdTabLength`. */
    pymdListIndent?: number
  }
}
