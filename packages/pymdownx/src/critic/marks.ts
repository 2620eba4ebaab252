import {Finder, type Range, textMatches} from '@pymd/util'
import type {CriticKind} from './nodes.js'

/** A marked range with its markers, and without them. A substitution is two of these. */
export interface Mark extends Range {
  kind: CriticKind
  content: Range
}

export const kinds: Record<CriticKind, {open: string; close: string; tag: string}> = {
  insertion: {open: '{++', close: '++}', tag: 'ins'},
  deletion: {open: '{--', close: '--}', tag: 'del'},
  highlight: {open: '{==', close: '==}', tag: 'mark'},
  comment: {open: '{>>', close: '<<}', tag: 'span'}
}

const markerLength = 3
const opening = /\{(?:\+\+|--|==|>>|~~)/

export const mayHaveMark = textMatches('{', new RegExp(opening, 'y'))

/** The marks of a text, in order. They do not nest, and no other syntax hides them. */
export function findMarks(text: string): Mark[] {
  const openings = new RegExp(opening, 'g')
  const finders = new Map<string, Finder>()
  const marks: Mark[] = []

  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const {index: start, 0: open} = match
    const from = start + markerLength
    const kind = (Object.keys(kinds) as CriticKind[]).find((name) => kinds[name].open === open)
    const arrow = kind ? from : find('~>', from)
    const rest = kind ? from : arrow + 2
    const to = arrow === -1 ? -1 : find(kind ? kinds[kind].close : '~~}', rest)
    if (to === -1) continue

    const end = to + markerLength
    if (!kind) marks.push({kind: 'deletion', start, end: rest, content: {start: from, end: arrow}})
    marks.push({
      kind: kind ?? 'insertion',
      start: kind ? start : rest,
      end,
      content: {start: rest, end: to}
    })
    openings.lastIndex = end
  }
  return marks

  function find(marker: string, from: number): number {
    const finder = finders.get(marker) ?? new Finder(text, marker)
    finders.set(marker, finder)
    return finder.next(from)
  }
}

/** The classes of a mark's element. */
export function classesOf(kind: CriticKind): string[] {
  return kind === 'comment' ? ['critic', 'comment'] : ['critic']
}
