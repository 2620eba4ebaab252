import {
  type Block,
  blockPriority,
  Cursor,
  countSpaces,
  decodeReferences,
  type Line,
  lineEnd,
  runStart
} from '@pymd/util'
import type {Definition} from 'mdast'
import type {CoreRule} from './contract.js'

const spaces = / +/y
const restOfLine = /[^\n]+/y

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
  return readDefinition(new Cursor(lines.map((line) => line.text).join('\n'), countSpaces(text)))
}

function readDefinition(cursor: Cursor): Match | undefined {
  if (!cursor.skip('[')) return undefined
  const label = cursor.take(/[^[\]]+/y)
  if (!cursor.skip(']:')) return undefined
  cursor.take(spaces)
  if (cursor.skip('\n')) cursor.take(spaces)
  const destination = cursor.take(/\S+/y)
  if (!destination) return undefined

  const rest = cursor.take(restOfLine)
  const lineCount = cursor.text.slice(0, cursor.index).split('\n').length
  if (rest.trim()) {
    const title = titleOf(rest)
    return title === undefined ? undefined : {label, destination, title, lineCount}
  }
  const title = cursor.skip('\n') ? titleOf(cursor.take(restOfLine)) : undefined
  return {label, destination, title, lineCount: lineCount + (title === undefined ? 0 : 1)}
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
