import {Block, blockPriority, isIndented, type Line, lineEnd} from '@pymd/util'
import type {CoreRule, Parser} from './contract.js'

export const codeIndented: CoreRule = {
  name: 'code',
  priority: blockPriority.indentedCode,
  markers: ' ',
  run(block, parent, parser, queue) {
    if (!isIndented(block.first, parser.tabLength)) return false

    const [lines, rest] = withoutPlaceholders(block, parser).takeIndented(parser.tabLength)
    const end = lineEnd(lines.at(-1) as Line)
    const value = lines
      .map((line) => parser.source.code(line.start, lineEnd(line)))
      .join('\n')
      .trimEnd()

    const previous = parser.lastElement(parent)
    if (previous?.type === 'code' && previous.data?.fenced === false && previous.position) {
      previous.value += '\n'.repeat(block.gap + 1) + value
      previous.position.end = parser.source.point(end)
    } else {
      const node = {type: 'code', lang: null, meta: null, value, data: {fenced: false}} as const
      parser.append(parent, node, block.first.start, end)
    }
    queue.putBack(rest)
    return true
  }
}

function isPlaceholder(line: Line): boolean {
  return line.island?.inline !== undefined
}

/** As in the reference, the fences of such a block are text again, also those below the code. */
function withoutPlaceholders(block: Block, {islands}: Parser): Block {
  if (!block.find(isPlaceholder)) return block
  const lines = block.lines().flatMap((line) => (isPlaceholder(line) ? islands.revert(line) : line))
  return new Block(lines, block.gap)
}
