import {blockPriority, countSpaces, isQuoted, type Line, lineEnd, unquote} from '@pymd/util'
import type {Blockquote} from 'mdast'
import type {CoreRule} from './contract.js'

/** A quote takes the rest of its block, marked or not, and continues a quote right before it. */
export const blockquote: CoreRule = {
  name: 'quote',
  priority: blockPriority.quote,
  markers: '>',
  run(block, parent, parser) {
    const found = block.find(isQuoted)
    if (!found) return false
    parser.parse(parent, block.slice(0, found.index))

    const lines = block.slice(found.index).lines()
    const start = found.line.start + countSpaces(found.line.text)
    const end = lineEnd(lines.at(-1) as Line)
    const previous = parser.lastElement(parent)
    const node =
      previous?.type === 'blockquote' && !previous.data?.callout && parser.grammar.settings.quotes
        ? previous
        : parser.append<Blockquote>(parent, {type: 'blockquote', children: []}, start, end)
    if (node.position) node.position.end = parser.source.point(end)

    parser.parse(node, lines.map(unquote), 'blockquote')
    return true
  }
}
