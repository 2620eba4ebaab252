import {
  type Block,
  type BlockParser,
  type BlockQueue,
  type BlockRule,
  isIndented,
  type Line,
  lineEnd,
  sliceLine
} from '@pymd/util'
import type {Parent} from 'mdast'
import {type Opening, readOpening} from './opening.js'

function opens({text}: Line): Opening | undefined {
  return text[0] === '!' ? readOpening(text) : undefined
}

export const admonitionRule: BlockRule = {
  name: 'admonition',
  priority: 105,
  run(block, parent, parser, queue) {
    const found = block.find(opens)
    if (!found) return continueAdmonition(block, parent, parser, queue)
    const {index, line, match} = found
    parser.parse(parent, block.slice(0, index))

    const node = parser.append(parent, match.node, line.start, lineEnd(line))
    if (match.title) {
      const {node: title, start, end} = match.title
      parser.append(node, title, line.start + (title.implicit ? 0 : start), line.start + end)
      if (!title.implicit) parser.inline(title, [sliceLine(line, start, end)])
    }
    fill(node, block.slice(index + 1), 1, parser, queue)
    return true
  }
}

/** An indented block goes into the admonition before it, or into an item of a list that ends it. */
function continueAdmonition(block: Block, parent: Parent, parser: BlockParser, queue: BlockQueue) {
  const previous = parser.lastElement(parent)
  if (previous?.type !== 'admonition' || !isIndented(block.first, parser.tabLength)) return false

  let target: Parent = previous
  let levels = 1
  while (isIndented(block.first, (levels + 1) * parser.tabLength)) {
    const list = parser.lastElement(target)
    if (!list || !/^(?:list|descriptionList)$/.test(list.type)) break
    target = parser.lastElement(list as Parent) as Parent
    levels++
  }

  if (target !== previous) parser.loosen(target)
  fill(target, block, levels, parser, queue)
  return true
}

function fill(
  target: Parent,
  block: Block,
  levels: number,
  parser: BlockParser,
  queue: BlockQueue
) {
  const [lines, rest] = block.takeIndented(levels * parser.tabLength)
  parser.parse(target, lines)
  queue.putBack(rest)
}
