import {type Block, type BlockQueue, blockPriority, type Line, lineEnd, trimLine} from '@pymd/util'
import type {Heading, Parent} from 'mdast'
import type {CoreRule, Parser} from './contract.js'
import {startsOtherBlock} from './list-commonmark.js'

/** The reference underlines only the first line of a block. */
export const headingSetext: CoreRule = {
  name: 'setextheader',
  priority: blockPriority.underlinedHeading,
  markers: '=-',
  run(block, parent, parser, queue) {
    if (!/^(?:=+|-+) *$/.test(block.at(1)?.text ?? '')) return false
    return underline(1, block, parent, parser, queue)
  }
}

const isUnderline = (line: Line): boolean => /^ {0,3}(?:=+|-+) *$/.test(line.text)
const endsText = (line: Line): boolean => isUnderline(line) || startsOtherBlock(line)

/** CommonMark underlines a whole paragraph. */
export const headingSetextCommonMark: CoreRule = {
  name: 'setextheader',
  priority: blockPriority.underlinedHeading,
  markers: '=-',
  run(block, parent, parser, queue) {
    const found = startsOtherBlock(block.first) ? undefined : block.slice(1).find(endsText)
    if (!found || !isUnderline(found.line)) return false
    return underline(found.index + 1, block, parent, parser, queue)
  }
}

function underline(at: number, block: Block, parent: Parent, parser: Parser, queue: BlockQueue) {
  const line = block.at(at) as Line
  const node: Heading = {type: 'heading', depth: line.text.includes('=') ? 1 : 2, children: []}
  parser.append(parent, node, block.first.start, lineEnd(line))
  parser.inline(node, block.slice(0, at).lines().map(trimLine))
  queue.putBack(block.slice(at + 1))
  return true
}
