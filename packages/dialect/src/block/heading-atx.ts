import {
  Block,
  blockPriority,
  dedent,
  isEscaped,
  type Line,
  lineEnd,
  runStart,
  sliceLine,
  trimLine
} from '@pymd/util'
import type {Heading} from 'mdast'
import type {CoreRule} from './contract.js'

// A line that ends in a lone backslash is no heading in the reference.
function isHeading({text}: Line): boolean {
  return text[0] === '#' && !isEscaped(text, text.length)
}

function isSpacedHeading(line: Line): boolean {
  return isHeading(line) && /^#{1,6} /.test(line.text)
}

export function headingAtx(needsSpace: boolean): CoreRule {
  const test = needsSpace ? isSpacedHeading : isHeading

  return {
    name: 'hashheader',
    priority: blockPriority.hashHeading,
    markers: '#',
    run(block, parent, parser, queue) {
      const found = block.find(test)
      if (!found) return false
      const {index, line} = found
      parser.parse(parent, block.slice(0, index))

      let depth = 1
      while (depth < 6 && line.text[depth] === '#') depth++
      let end = Math.max(depth, runStart(line.text, '#'))
      if (isEscaped(line.text, end)) end++

      const node: Heading = {type: 'heading', depth: depth as Heading['depth'], children: []}
      parser.append(parent, node, line.start, lineEnd(line))
      parser.inline(node, [trimLine(sliceLine(line, depth, end))])

      // Under a heading that opens a loose item, the item's lines still have their indentation.
      let rest = block.slice(index + 1)
      if (parser.state === 'looselist' && line.start >= parser.dedentedUntil) {
        parser.dedentedUntil = lineEnd(block.at(block.length - 1) as Line)
        rest = new Block(dedent(rest.lines(), parser.tabLength))
      }
      queue.putBack(rest)
      return true
    }
  }
}
