import {type Edit, Points, type Range} from '@pymd/util'
import type {Position} from 'unist'
import type {Expander} from './expand.js'
import {hasScissors} from './marks.js'

/** The edits that put snippets into a page's text, and `appended` after it. */
export function snippetEdits(
  text: string,
  appended: readonly string[],
  expander: Expander,
  place: (range: Range) => Position
): Edit[] {
  const edits = hasScissors(text) ? [...includedIn(text, expander, place)] : []
  if (appended.length === 0) return edits

  const end = {start: text.length, end: text.length}
  const list = ['', ...appended.flatMap((target) => ['', target])]
  const {lines} = expander.list(list, 0, () => place(end))
  return [...edits, {...end, text: ['', '', ...lines, ''].join('\n')}]
}

function* includedIn(
  text: string,
  expander: Expander,
  place: (range: Range) => Position
): Generator<Edit> {
  const {starts} = new Points(text)
  const lines = text.split(/\r\n?|\n/)
  const startOf = (index: number): number => starts[index] ?? text.length
  const endOf = (index: number): number => startOf(index) + (lines[index] as string).length
  const indentOf = (index: number): string => /^[ \t]*/.exec(lines[index] as string)?.[0] ?? ''
  const locate = (index: number): Position =>
    place({start: startOf(index) + indentOf(index).length, end: endOf(index)})

  for (const {from, to, lines: included} of expander.replacements(lines, locate)) {
    if (included.length === 0) {
      yield {start: startOf(from), end: startOf(to), text: ''}
    } else {
      // The indentation stays where it can, so that what is included starts at the scissors.
      const indent = indentOf(from)
      const kept = included[0]?.startsWith(indent) ? indent.length : 0
      yield {start: startOf(from) + kept, end: endOf(to - 1), text: included.join('\n').slice(kept)}
    }
  }
}
