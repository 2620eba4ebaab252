import {
  type BlockRule,
  blockPriority,
  dialectRules,
  type Line,
  type LineTest,
  lineConstruct,
  lineEnd
} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import type {AbbrDefinition} from './nodes.js'

// Each word of a text may be compared with a whole label, so labels are kept short.
const maxLabelLength = 200

interface Found {
  node: AbbrDefinition
  /** The title may stand on the next line. */
  lineCount: 1 | 2
}

/** What stands in the brackets of `*[label]: title`, and after the colon. */
function splitDefinition(line: string): [name?: string, rest?: string] {
  if (!line.startsWith('*[')) return []
  const close = line.search(/\] ?:/)
  const name = line.slice('*['.length, close)
  if (close === -1 || name.length > maxLabelLength || name.includes('\\')) return []
  return [name, line.slice(line.indexOf(':', close) + 1)]
}

function readDefinition(line: string, next: string | undefined): Found | undefined {
  const [name, rest = ''] = splitDefinition(line)
  const label = name?.trim()
  const title = rest.trim() || next?.trim()
  if (!label || !title) return undefined
  return {node: {type: 'abbrDefinition', value: '', label, title}, lineCount: rest.trim() ? 1 : 2}
}

const construct = lineConstruct({name: 'pymdAbbrDefinition'}, () => {
  const lines: string[] = []
  return {
    read: (line) => lines.push(line) === 1 && splitDefinition(line)[1]?.trim() === '',
    finish() {
      const found = readDefinition(lines[0] ?? '', lines[1])
      return found && [{node: found.node, start: 0, end: lines.join('\n').length}]
    }
  }
})

const isDefinition: LineTest<Found> = (line, index, block) => {
  if (line.text[0] !== '*' || line.island) return undefined
  const next = block.at(index + 1)
  return readDefinition(line.text, next?.island ? undefined : next?.text)
}

const rule: BlockRule = {
  name: 'abbr',
  priority: blockPriority.abbr,
  markers: '*',
  run(block, parent, parser, queue) {
    const found = block.find(isDefinition)
    if (!found) return false
    const {index, line, match} = found
    parser.parse(parent, block.slice(0, index))
    const end = lineEnd(block.at(index + match.lineCount - 1) as Line)
    parser.appendAside(parent, match.node, line.start, end)
    queue.putBack(block.slice(index + match.lineCount))
    return true
  }
}

/** An extension for micromark. */
export function abbr(): Extension {
  return {flow: {[codes.asterisk]: construct}, pymd: dialectRules({name: 'abbr', blocks: [rule]})}
}
