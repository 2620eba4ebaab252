import {
  type Block,
  type BlockQueue,
  countSpaces,
  type Line,
  lineEnd,
  matchAt,
  sliceLine
} from '@pymd/util'
import type {List, ListItem, Parent} from 'mdast'
import type {Settings} from '../options.js'
import type {CoreRule, Parser} from './contract.js'

const markerPattern = /(?:[*+-]|(\d+)\.) +/y

interface Marker {
  indent: number
  end: number
  number: number | undefined
}

/** The lines of one item, or of the sublist that follows its text. */
interface Chunk {
  /** The line with the marker. A sublist has none. */
  opening: Line | undefined
  lines: Line[]
}

/** A marker that is indented by two levels or more belongs to a deeper call. */
function markerOf({text}: Line, tabLength: number): Marker | undefined {
  const indent = countSpaces(text, 0, 2 * tabLength - 1)
  const match = matchAt(markerPattern, text, indent)
  if (!match) return undefined
  return {indent, end: markerPattern.lastIndex, number: match[1] ? Number(match[1]) : undefined}
}

export function list({tabLength, lazyOl}: Settings, sane: boolean): CoreRule {
  return {name: 'list', priority: 40, run}

  function run(block: Block, parent: Parent, parser: Parser, queue: BlockQueue): boolean {
    const marker = markerOf(block.first, tabLength)
    if (!marker || marker.indent >= tabLength) return false

    const ordered = marker.number !== undefined
    const previous = parser.lastElement(parent)
    const continues = previous?.type === 'list' && (!sane || previous.ordered === ordered)
    let node = (continues ? previous : parent) as List
    if (continues) {
      // The blank line wraps the text of the item before it and of the item after it.
      parser.loosen(node.children.at(-1) as ListItem, true)
    } else if (parent.type !== 'list') {
      const start = ordered ? (lazyOl && !sane ? 1 : marker.number) : null
      const offset = block.first.start + marker.indent
      node = parser.append(parent, {type: 'list', ordered, start, children: []}, offset, offset)
    }

    let isAfterBlank = continues
    for (let next: Block | undefined = block; next; ) {
      for (const {opening, lines} of chunksOf(next, ordered)) {
        if (lines.length === 0) continue
        if (opening && !parser.isConsumed(opening)) appendItem(node, opening, parser)
        parser.parse(node.children.at(-1) as ListItem, lines, isAfterBlank ? 'looselist' : 'list')
        isAfterBlank = false
      }
      // A blank line in a fence does not end the block.
      const following = queue.peek()
      next = following && parser.isConsumed(following.first) ? queue.take() : undefined
    }
    return true
  }

  function chunksOf(block: Block, ordered: boolean): Chunk[] {
    const chunks: Chunk[] = [{opening: undefined, lines: []}]
    for (const line of block.lines()) {
      const marker = markerOf(line, tabLength)
      const last = chunks.at(-1) as Chunk
      const isOwnKind = !sane || (marker?.number !== undefined) === ordered

      if (marker && marker.indent < tabLength && isOwnKind) {
        chunks.push({opening: line, lines: [sliceLine(line, marker.end)]})
      } else if (marker && marker.indent >= tabLength && last.opening) {
        chunks.push({opening: undefined, lines: [line]})
      } else {
        last.lines.push(line)
      }
    }
    return chunks
  }
}

export function appendItem(list: List, opening: Line, parser: Parser): ListItem {
  const start = opening.start + countSpaces(opening.text)
  const item: ListItem = {type: 'listItem', spread: false, checked: null, children: []}
  return parser.append(list, item, start, lineEnd(opening))
}
