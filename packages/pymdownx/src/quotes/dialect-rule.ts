import {
  appendOpening,
  type BlockRule,
  blockPriority,
  type ContainerOpening,
  isQuoted,
  type Line,
  lineEnd,
  unquote
} from '@pymd/util'
import {readCallout} from './callout.js'

/** A quote takes the rest of its block, as in the dialect, but never joins the one before it. */
export function quoteRule(callouts: boolean): BlockRule {
  return {
    name: 'quote',
    priority: blockPriority.quote,
    markers: '>',
    run(block, parent, parser) {
      const found = block.find(isQuoted)
      if (!found) return false
      parser.parse(parent, block.slice(0, found.index))

      const lines = block.slice(found.index).lines()
      const first = lines.findIndex(({text}) => text.trim() !== '>')
      const line = lines[first]
      const callout = callouts && line && !line.island && readCallout(line.text)
      const opening: ContainerOpening = callout || {node: {type: 'blockquote', children: []}}
      appendOpening(parent, opening, callout ? line : found.line, parser)

      const {node} = opening
      const end = lineEnd(lines.at(-1) as Line)
      if (node.position) node.position.end = parser.position(end, end).end
      parser.parse(node, lines.slice(callout ? first + 1 : 0).map(unquote), 'blockquote')
      return true
    }
  }
}
