import {blockPriority, type Line, lineEnd, runStart, sliceLine} from '@pymd/util'
import type {Paragraph, Parent} from 'mdast'
import type {CoreRule, Parser} from './contract.js'

export const paragraph: CoreRule = {
  name: 'paragraph',
  priority: blockPriority.paragraph,
  run(block, parent, parser) {
    const all = block.lines()
    if (!all.some(hasBlockIsland)) {
      appendText(parent, all, parser)
      return true
    }

    let lines: Line[] = []
    const flush = (): void => {
      appendText(parent, lines, parser)
      lines = []
    }

    for (const line of all) {
      const {island} = line
      // Raw HTML under text stays in its paragraph, as in the reference.
      const isBlock = island?.html ? isOnlyIsland(line) && lines.every(isBlank) : !island?.inline
      if (island && isBlock) {
        lines.push(sliceLine(line, 0, line.text.length - 1))
        flush()
        island.appendTo(parent)
      } else {
        lines.push(line)
      }
    }
    flush()
    return true
  }
}

function hasBlockIsland({island}: Line): boolean {
  return island !== undefined && !island.inline
}

function isBlank(line: Line): boolean {
  return line.text.trim() === ''
}

function isOnlyIsland(line: Line): boolean {
  return line.text.trimStart().length === 1
}

/** The reference keeps the spaces that end a paragraph. They show only inside an unclosed tag. */
function leavesTagOpen(lines: Line[]): boolean {
  const text = lines.map((line) => line.text).join('\n')
  let open = 0
  for (const [, slash, name = ''] of text.matchAll(/<(\/?)([a-z]+)(?:\s[^<>]*)?(?<!\/)>/gi)) {
    if (!/^(?:br|hr|img|input|wbr)$/i.test(name)) open += slash ? -1 : 1
  }
  return open > 0
}

function appendText(parent: Parent, all: Line[], parser: Parser): void {
  let from = 0
  let to = all.length
  while (from < to && isBlank(all[from] as Line)) from++
  if (from === to) return
  while (runStart((all[to - 1] as Line).text, ' ') === 0) to--
  const lines = to - from === all.length ? all : all.slice(from, to)
  const first = lines[0] as Line
  lines[0] = sliceLine(first, first.text.length - first.text.trimStart().length)
  const last = lines.at(-1) as Line
  if (last.text.endsWith(' ') && !leavesTagOpen(lines)) {
    lines[lines.length - 1] = sliceLine(last, 0, runStart(last.text, ' '))
  }

  if (parser.state === 'list') {
    parser.appendUnwrapped(parent, lines)
  } else {
    const node: Paragraph = {type: 'paragraph', children: []}
    parser.append(parent, node, lines[0].start, lineEnd(lines.at(-1) as Line))
    parser.inline(node, lines)
  }
}
