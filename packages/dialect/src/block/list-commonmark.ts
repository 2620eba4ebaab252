// CommonMark's lists, for `lists: false`. micromark's own construct cannot be used here, because
// the items' content must still be read by the dialect.
import {
  type Block,
  type BlockQueue,
  blockPriority,
  countSpaces,
  isIndented,
  isQuoted,
  type Line,
  lineEnd,
  sliceLine
} from '@pymd/util'
import type {List, Parent} from 'mdast'
import type {CoreRule, Parser} from './contract.js'
import {appendItem} from './list.js'
import {isThematicBreak} from './thematic-break.js'

interface Marker {
  /** Items are in one list as long as this stays the same. */
  kind: string
  number: number | undefined
  contentIndent: number
  isEmpty: boolean
}

function markerOf(line: Line): Marker | undefined {
  const match = /^ {0,3}(?:([*+-])|(\d{1,9})([.)]))(?= |$)/.exec(line.text)
  if (!match || isThematicBreak(line)) return undefined
  const {length} = match[0]
  const spaces = countSpaces(line.text, length)
  const isEmpty = length + spaces === line.text.length
  return {
    kind: match[1] ?? (match[3] as string),
    number: match[2] ? Number(match[2]) : undefined,
    contentIndent: length + (isEmpty || spaces > 4 ? 1 : spaces),
    isEmpty
  }
}

export function startsOtherBlock(line: Line): boolean {
  return (
    isQuoted(line) ||
    isThematicBreak(line) ||
    markerOf(line) !== undefined ||
    /^ {0,3}(?:#{1,6}(?: |$)|```|~~~)/.test(line.text)
  )
}

function interruptsText(line: Line): boolean {
  const marker = markerOf(line)
  return marker !== undefined && !marker.isEmpty && (marker.number ?? 1) === 1
}

export function listCommonMark(sane: boolean): CoreRule {
  const kindOf = (marker: Marker | undefined): string | undefined =>
    sane && marker && marker.number === undefined ? '-' : marker?.kind

  return {name: 'list', priority: blockPriority.commonMarkList, run}

  function run(block: Block, parent: Parent, parser: Parser, queue: BlockQueue): boolean {
    const first = markerOf(block.first)
    if (!first) {
      const mayInterrupt = !sane || parent.type === 'listItem'
      const found = mayInterrupt ? block.find(interruptsText) : undefined
      if (!found) return false
      queue.putBack(block.slice(found.index))
      parser.parse(parent, block.slice(0, found.index))
      return true
    }

    const offset = block.first.start + countSpaces(block.first.text)
    const fields = {ordered: first.number !== undefined, start: first.number ?? null}
    const list = parser.append<List>(
      parent,
      {type: 'list', ...fields, children: []},
      offset,
      offset
    )
    let isLoose = false

    for (let next: Block | undefined = block; next; ) {
      const item = appendItem(list, next.first, parser)
      const {lines, endsAtBlank} = takeItem(next, queue)
      parser.parse(item, lines, 'looselist')
      isLoose ||= hasBlankBetweenChildren(item)

      const following = queue.peek()
      next =
        following && kindOf(markerOf(following.first)) === kindOf(first) ? queue.take() : undefined
      isLoose ||= endsAtBlank && next !== undefined
    }

    for (const child of isLoose ? [] : list.children.flatMap((item) => item.children)) {
      if (child.type === 'paragraph') child.data = {unwrapped: true}
    }
    return true
  }

  function takeItem(first: Block, queue: BlockQueue): {lines: Line[]; endsAtBlank: boolean} {
    const marker = markerOf(first.first) as Marker
    const size = marker.contentIndent
    const lines = [sliceLine(first.first, marker.isEmpty ? first.first.text.length : size)]
    const isLazy = (line: Line): boolean => {
      const other = markerOf(line)
      if (sane && other) return kindOf(other) !== kindOf(marker)
      return !startsOtherBlock(line)
    }

    for (let block = first.slice(1); ; block = queue.take() as Block) {
      for (let index = 0; index < block.length; index++) {
        const line = block.at(index) as Line
        if (!isIndented(line, size) && !isLazy(line)) {
          queue.putBack(block.slice(index))
          return {lines, endsAtBlank: false}
        }
        lines.push(isIndented(line, size) ? sliceLine(line, size) : line)
      }

      const next = queue.peek()
      const staysEmpty = marker.isEmpty && lines.length === 1
      if (!next || staysEmpty || !isIndented(next.first, size)) return {lines, endsAtBlank: true}
      const blank = {text: '', start: lineEnd(lines.at(-1) as Line)}
      for (let gap = 0; gap < next.gap; gap++) lines.push(blank)
    }
  }
}

function hasBlankBetweenChildren({children}: Parent): boolean {
  return children.some((child, index) => {
    const previous = children[index - 1]
    return previous && Number(child.position?.start.line) > lastLine(previous) + 1
  })
}

// Containers get their final position later.
function lastLine(node: Parent['children'][number]): number {
  const last = 'children' in node ? node.children.at(-1) : undefined
  return Math.max(node.position?.end.line ?? 0, last ? lastLine(last) : 0)
}
