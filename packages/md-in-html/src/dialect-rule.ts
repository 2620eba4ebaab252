import {type BlockParser, type DialectRules, type Line, lineEnd} from '@pymd/util'
import type {Paragraph, Parent} from 'mdast'
import {type Element, endsInBreak, readElement, trimRange} from './element.js'
import {isMarkdownTag} from './mode.js'

export const claimElement: DialectRules['element'] = (tag, scanner, parser) => {
  if (!isMarkdownTag(tag)) return undefined
  const element = readElement(tag, scanner, parser.limits)
  return {start: element.start, end: element.end, appendTo: (to) => append(to, element, parser)}
}

function append(parent: Parent, element: Element, parser: BlockParser): void {
  const {node, start, end, parts} = element
  parser.append(parent, node, start, end)
  for (const [index, part] of parts.entries()) {
    if ('node' in part) {
      append(node, part, parser)
    } else if (part.kind === 'raw' || node.mode === 'off') {
      parser.rawIsland(part.start, part.end).appendTo(node)
    } else {
      const [from, to] = trimRange(parser.text, part.start, part.end, node.mode)
      const lines = parser.linesBetween(from, to)
      if (node.mode === 'block') parser.parse(node, lines, 'html')
      else appendSpan(node, lines, parser)
      if (endsInBreak(element, index, parser.text))
        parser.append(node, {type: 'break'}, to, part.end)
    }
  }
}

/** Text without blocks. Only a fence parts it. */
function appendSpan(parent: Parent, lines: Line[], parser: BlockParser): void {
  let pending: Line[] = []
  const flush = (): void => {
    const text = pending.filter((line) => line.text)
    pending = []
    const [first, last] = [text[0], text.at(-1)]
    if (!first || !last) return
    const node: Paragraph = {type: 'paragraph', children: [], data: {unwrapped: true}}
    parser.inline(parser.append(parent, node, first.start, lineEnd(last)), text)
  }

  for (const line of lines) {
    if (line.island) {
      flush()
      line.island.appendTo(parent)
    } else {
      pending.push(line)
    }
  }
  flush()
}
