import {isIndented, type Line, lineEnd} from '@pymd/util'
import type {CoreRule, Parser} from './contract.js'

export const codeIndented: CoreRule = {
  name: 'code',
  priority: 80,
  run(block, parent, parser, queue) {
    if (!isIndented(block.first, parser.tabLength)) return false

    const [lines, rest] = block.takeIndented(parser.tabLength)
    const end = lineEnd(lines.at(-1) as Line)
    const value = lines
      .map((line) => codeOf(line, parser))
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

/** A placeholder becomes its fence's lines again, each without as much prefix as the first. */
function codeOf(line: Line, {text, source, readAhead}: Parser): string {
  if (!line.island?.inline) return source.code(line.start, lineEnd(line))

  const indent = readAhead.prefixOf(line).length
  let start = line.start - indent
  return text
    .slice(start, lineEnd(line))
    .split('\n')
    .map(({length}) => {
      const code = source.code(start + Math.min(indent, length), start + length)
      start += length + 1
      return code
    })
    .join('\n')
}
