import {type Line, lineEnd, runStart, sliceLine} from '@pymd/util'
import type {Parent} from 'mdast'
import type {CoreRule, Parser} from './parser.js'

export const paragraph: CoreRule = {
  name: 'paragraph',
  priority: 10,
  run(block, parent, parser) {
    let lines: Line[] = []
    const flush = (): void => {
      appendText(parent, lines, parser)
      lines = []
    }

    for (const line of block.lines()) {
      if (lines.length === 0 && line.text.trim() === '') continue
      // Raw HTML under text stays in its paragraph, as in the reference.
      if (line.island && (!line.island.html || (lines.length === 0 && isOnlyIsland(line)))) {
        lines.push(sliceLine(line, 0, line.text.length - 1))
        flush()
        line.island.appendTo(parent)
      } else {
        lines.push(line)
      }
    }
    flush()
    return true
  }
}

function isOnlyIsland(line: Line): boolean {
  return line.text.trimStart().length === 1
}

function appendText(parent: Parent, lines: Line[], parser: Parser): void {
  while (lines.at(-1)?.text.trim() === '' && !lines.at(-1)?.text.includes('\u00A0')) lines.pop()
  const [first] = lines
  if (!first) return
  lines[0] = sliceLine(first, first.text.length - first.text.trimStart().length)
  const last = lines.pop() as Line
  lines.push(sliceLine(last, 0, runStart(last.text, ' ')))

  if (parser.state === 'list') {
    parser.appendUnwrapped(parent, lines)
  } else {
    const end = lineEnd(lines.at(-1) as Line)
    parser.inline(
      parser.append(parent, {type: 'paragraph', children: []}, lines[0].start, end),
      lines
    )
  }
}
