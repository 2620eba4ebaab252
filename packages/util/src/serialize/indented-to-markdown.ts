import type {Parent} from 'mdast'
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

declare module 'mdast-util-to-markdown' {
  interface State {
    /** The dialect's `tabLength`. */
    pymdTabLength?: number
  }
}
