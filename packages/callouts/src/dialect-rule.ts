import {
  appendOpening,
  type Block,
  type BlockRule,
  blockPriority,
  type ContainerOpening,
  isQuoted,
  type Line,
  lineEnd,
  sliceLine,
  unquote
} from '@pymd/util'
import {readOpening} from './opening.js'

/** A colon that ends its block is text. */
function opens(line: Line, index: number, block: Block): ContainerOpening | undefined {
  const opening = readOpening(line.text)
  const isEmpty = !opening?.takesTitle && index === block.length - 1
  return isEmpty ? undefined : opening
}

function opensQuote(line: Line, index: number, block: Block): ContainerOpening | undefined {
  return isQuoted(line) ? opens(line, index, block) : undefined
}

/** A call-out takes the rest of its block. Only one in a quote's form may start below the top. */
export const calloutRule: BlockRule = {
  name: 'callout',
  priority: blockPriority.callout,
  run(block, parent, parser) {
    const atTop = parser.states.at(-1) !== 'blockquote' && opens(block.first, 0, block)
    const found = atTop ? {index: 0, line: block.first, match: atTop} : block.find(opensQuote)
    if (!found) return false
    const {index, line, match} = found
    parser.parse(parent, block.slice(0, index))

    const rest = block.slice(index + 1).lines()
    appendOpening(parent, match, line, parser)
    const end = lineEnd(rest.at(-1) ?? line)
    if (match.node.position) match.node.position.end = parser.position(end, end).end
    const first = sliceLine(line, match.contentStart as number)
    parser.parse(match.node, [first, ...(isQuoted(line) ? rest.map(unquote) : rest)], 'blockquote')
    return true
  }
}
