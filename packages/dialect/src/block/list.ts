import {
  type Block,
  type BlockQueue,
  blockPriority,
  countSpaces,
  type DialectRules,
  type Line,
  type ListStyle,
  lineEnd,
  matchAt,
  sliceLine
} from '@pymd/util'
import type {List, ListItem, Parent} from 'mdast'
import type {Settings} from '../options.js'
import type {CoreRule, Parser} from './contract.js'

const markerPattern = /(?:[*+-]|\d+\.)(?= )/y

interface Marker {
  text: string
  indent: number
  end: number
  ordered: boolean
}

/** The lines of one item, or of the sublist that follows its text. */
interface Chunk {
  /** The line with the marker. A sublist has none. */
  opening?: {line: Line; marker: Marker}
  lines: Line[]
}

export function list(
  settings: Settings,
  sane: boolean,
  {listStyle, nestedLists}: Pick<DialectRules, 'listStyle' | 'nestedLists'>
): CoreRule {
  const style = nestedLists ? undefined : listStyle
  const tabLength = nestedLists?.indent ?? settings.tabLength
  const startsAtOne = settings.lazyOl && (!sane || nestedLists !== undefined)
  return {
    name: 'list',
    priority: blockPriority.list,
    markers: style ? undefined : '*+-0123456789',
    run
  }

  function run(block: Block, parent: Parent, parser: Parser, queue: BlockQueue): boolean {
    const marker = markerOf(block.first)
    if (!marker || marker.indent >= tabLength) return false

    const opened = open(marker, parent, parser)
    const model = opened ?? (parser.lastElement(parent) as List)
    const node = opened && parent.type === 'list' ? (parent as List) : model
    if (!opened) {
      // The blank line wraps the text of the item before it and of the item after it.
      parser.loosen(node.children.at(-1) as ListItem, true)
    } else if (node === opened) {
      const offset = block.first.start + marker.indent
      parser.append(parent, node, offset, offset)
    }

    let isAfterBlank = !opened
    for (let next: Block | undefined = block; next; ) {
      const end = style ? endOfKind(next, model, style) : next.length
      queue.putBack(next.slice(end))
      for (const {opening, lines} of chunksOf(next.slice(0, end), marker.ordered)) {
        if (lines.length === 0) continue
        if (opening && !parser.isConsumed(opening.line)) {
          const item = appendItem(node, opening.line, parser)
          if (style && opening.marker.ordered) style.onItem(item, opening.marker.text)
        }
        parser.parse(node.children.at(-1) as ListItem, lines, isAfterBlank ? 'looselist' : 'list')
        isAfterBlank = false
      }
      // A blank line in a fence does not end the block.
      const following = queue.peek()
      next = following && parser.isConsumed(following.first) ? queue.take() : undefined
    }
    return true
  }

  /** A marker that is indented by two levels or more belongs to a deeper call. */
  function markerOf(line: Line): Marker | undefined {
    const indent = countSpaces(line.text, 0, 2 * tabLength - 1)
    const text =
      matchAt(markerPattern, line.text, indent)?.[0] ?? style?.markerAt(line.text, indent)
    if (!text) return undefined
    const end = indent + text.length
    return {text, indent, end: end + countSpaces(line.text, end), ordered: text.length > 1}
  }

  /** The list that a marker starts, unless it goes on with the one before. */
  function open({text, ordered}: Marker, parent: Parent, parser: Parser): List | undefined {
    const previous = parser.lastElement(parent)
    if (style && ordered) return style.open(text, previous, parent)
    const mayGoOn = previous?.type === 'list' && (ordered || !nestedLists?.partsBullets)
    if (mayGoOn && (!(sane || style) || previous.ordered === ordered)) return undefined
    const start = ordered ? (startsAtOne ? 1 : Number.parseInt(text, 10)) : null
    return {type: 'list', ordered, start, children: []}
  }

  /** The first line whose marker starts another list. */
  function endOfKind(block: Block, list: List, style: ListStyle): number {
    for (let index = 1; index < block.length; index++) {
      const marker = markerOf(block.at(index) as Line)
      if (!marker || marker.indent >= tabLength) continue
      if (marker.ordered ? !style.continues(marker.text, list) : list.ordered) return index
    }
    return block.length
  }

  function chunksOf(block: Block, ordered: boolean): Chunk[] {
    const chunks: Chunk[] = [{lines: []}]
    for (const line of block.lines()) {
      const marker = markerOf(line)
      const last = chunks.at(-1) as Chunk

      if (marker && marker.indent < tabLength && (!sane || marker.ordered === ordered)) {
        chunks.push({opening: {line, marker}, lines: [sliceLine(line, marker.end)]})
      } else if (marker && marker.indent >= tabLength && last.opening) {
        chunks.push({lines: [line]})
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
