import {
  type Block,
  blockPriority,
  countSpaces,
  decodeReferences,
  type Line,
  lineEnd,
  runStart
} from '@pymd/util'
import type {Definition} from 'mdast'
import type {CoreRule} from './contract.js'

const head = /^ {0,3}\[([^[\]]*)\]: *(?:\n *)?(\S+)([^\n]*)(?:\n([^\n]*))?/
/** The label, the destination and the title may each start a line. */
const maxLines = 4

interface Match {
  label: string
  destination: string
  title: string | undefined
  lineCount: number
}

function titleOf(text: string): string | undefined {
  const title = text.slice(countSpaces(text), runStart(text, ' '))
  return /^(?:(["']).*\1|\(.*\))$/s.test(title) ? title.slice(1, -1) : undefined
}

function matchDefinition({text}: Line, index: number, block: Block): Match | undefined {
  if (text[countSpaces(text, 0, 3)] !== '[') return undefined
  // Far more lines start with a link.
  const close = text.indexOf(']')
  if (close !== -1 && text[close + 1] !== ':') return undefined

  const ahead = block.slice(index, Math.min(index + maxLines, block.length)).lines()
  const island = ahead.findIndex((line) => line.island)
  const lines = island === -1 ? ahead : ahead.slice(0, island)
  const match = head.exec(lines.map((line) => line.text).join('\n'))
  if (!match) return undefined

  const [all, label = '', destination = '', rest = '', nextLine] = match
  const hasRest = rest.trim() !== ''
  const title = titleOf(hasRest ? rest : (nextLine ?? ''))
  if (hasRest && title === undefined) return undefined

  const leavesNextLine = nextLine !== undefined && (hasRest || title === undefined)
  return {label, destination, title, lineCount: all.split('\n').length - (leavesNextLine ? 1 : 0)}
}

export const definition: CoreRule = {
  name: 'reference',
  priority: blockPriority.linkDefinition,
  markers: '[',
  run(block, parent, parser, queue) {
    const found = block.find(matchDefinition)
    if (!found) return false
    const {index, line, match} = found
    parser.parse(parent, block.slice(0, index))

    const url = match.destination.slice(0, runStart(match.destination, '>')).replace(/^<+/, '')
    const node: Definition = {
      type: 'definition',
      identifier: match.label.trim().toLowerCase(),
      label: match.label,
      title: match.title ? decodeReferences(match.title, 'attribute') : null,
      url: decodeReferences(url, 'attribute')
    }
    const end = lineEnd(block.at(index + match.lineCount - 1) as Line)
    parser.appendAside(parent, node, line.start + countSpaces(line.text), end)

    const earlier = parser.definitions.get(node.identifier)
    if (earlier) parser.superseded.push(earlier)
    parser.definitions.set(node.identifier, node)

    queue.putBack(block.slice(index + match.lineCount))
    return true
  }
}
