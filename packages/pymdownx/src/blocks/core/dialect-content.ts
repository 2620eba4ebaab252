import {type Block, type BlockParser, type Line, lineEnd, sliceLine, trimLine} from '@pymd/util'
import type {Paragraph, Parent} from 'mdast'
import type {OpenedBlock} from './header.js'
import {isRawNode, rawNode} from './raw.js'

/** Add some lines without a blank one among them to a block. */
export function addContent(open: OpenedBlock, content: Block, parser: BlockParser): void {
  if (content.length === 0) return
  if (open.mode === 'block') parser.parse(open.node, content, 'blocks')
  else if (open.mode === 'inline') addText(open.node, content.lines(), parser)
  else addRaw(open, content, parser)
}

function addText(parent: Parent, lines: Line[], parser: BlockParser): void {
  const text = lines.flatMap((line): Line[] => {
    const {island} = line
    if (!island || parser.text[island.start] !== '<') return sourceLines(line, parser)
    // Here a fence is a code span, and an element is raw even if it asks for Markdown.
    const raw = parser.rawIsland(island.start, island.end)
    return raw.html ? [{...line, island: raw}] : sourceLines(line, parser)
  })
  const first = text[0] as Line
  text[0] = sliceLine(first, trimLine(first).start - first.start)
  const node: Paragraph = {type: 'paragraph', children: [], data: {unwrapped: true}}
  parser.inline(parser.append(parent, node, text[0].start, lineEnd(text.at(-1) as Line)), text)
}

function addRaw(open: OpenedBlock, content: Block, parser: BlockParser): void {
  const lines = content.lines().flatMap((line) => sourceLines(line, parser))
  const [start, end] = [content.first.start, lineEnd(lines.at(-1) as Line)]
  const value = lines.map((line) => line.text).join('\n')
  const node = open.node.children.at(-1)
  if (!node?.position || !isRawNode(node)) {
    parser.append(open.node, rawNode(open.mode, value), start, end)
    return
  }

  const position = parser.position(start, end)
  // The dialect parts an island from its neighbours, also where the author typed no blank line.
  node.value += '\n'.repeat(position.start.line - node.position.end.line) + value
  node.position.end = position.end
}

/** A line as it was before its island was read. */
function sourceLines(line: Line, {text}: BlockParser): Line[] {
  if (!line.island) return [line]
  const column = line.start - (line.start > 0 ? text.lastIndexOf('\n', line.start - 1) + 1 : 0)
  let start = line.start
  return text
    .slice(start, line.island.end)
    .split('\n')
    .map((whole, index) => {
      const prefix = index === 0 ? 0 : Math.min(column, whole.search(/[^ >]|$/))
      const result = {text: whole.slice(prefix), start: start + prefix}
      start += whole.length + 1
      return result
    })
}
