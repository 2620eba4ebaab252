import {isIndented, type Line, lineEnd} from '@pymd/util'
import type {CoreRule} from './contract.js'

export const codeIndented: CoreRule = {
  name: 'code',
  priority: 80,
  run(block, parent, parser, queue) {
    if (!isIndented(block.first, parser.tabLength)) return false

    const [lines, rest] = block.takeIndented(parser.tabLength)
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
