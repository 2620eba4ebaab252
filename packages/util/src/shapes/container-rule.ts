import type {Parent} from 'mdast'
import {type Block, type BlockQueue, takeIndentedNote} from '../dialect/block.js'
import {countSpaces, isIndented, type Line, lineEnd, sliceLine} from '../dialect/lines.js'
import type {BlockParser, BlockRule} from '../dialect/rules.js'
import type {Container, ContainerOpening} from './container.js'

/** A container as rules of the dialect. */
export function containerRules(container: Container): BlockRule[] {
  const {name, priority, continues} = container
  if (!continues) return [openingRule(container)]

  const contentRule: BlockRule = {
    name,
    priority,
    markers: ' ',
    run(block, parent, parser, queue) {
      const previous = isIndented(block.first, parser.tabLength) && parser.lastElement(parent)
      if (!previous || !continues(previous)) return false
      addIndentedBlock(previous as Parent, block, parser, queue)
      return true
    }
  }
  return [openingRule(container), contentRule]
}

function openingRule(container: Container): BlockRule {
  const {name, priority, marker, content} = container
  const opens = ({text}: Line): ContainerOpening | undefined =>
    text[countSpaces(text, 0, 3)] === marker ? container.read(text) : undefined

  return {
    name,
    priority,
    markers: marker,
    run(block, parent, parser, queue) {
      const found = block.find(opens)
      if (!found) return false
      if (typeof content === 'function') return content({...found, block}, parent, parser, queue)

      const {index, line, match} = found
      parser.parse(parent, block.slice(0, index))
      const rest = block.slice(index + 1)
      // A fence among the earlier lines may have taken this one.
      if (lineEnd(line) <= parser.consumed) {
        queue.putBack(rest)
      } else if (content === 'below') {
        appendOpening(parent, match, line, parser)
        fill(match.node, rest, 1, parser, queue)
      } else {
        appendOpening(parent, match, line, parser, 'appendAside')
        const first = sliceLine(line, match.contentStart ?? line.text.length)
        parser.parse(match.node, [first, ...takeIndentedNote(rest, queue, opens)], name)
      }
      return true
    }
  }
}

/** Add a container and its title to the dialect's tree. */
export function appendOpening(
  parent: Parent,
  {node, title, label}: ContainerOpening,
  line: Line,
  parser: BlockParser,
  method: 'append' | 'appendAside' = 'append'
): void {
  const start = line.start + countSpaces(line.text)
  parser[method](parent, node, start, lineEnd(line))
  if (label !== undefined) parser.labels.add(label)
  if (!title) return

  const isWritten = title.start < title.end
  const from = isWritten ? line.start + title.start : start
  parser.append(node, title.node, from, line.start + title.end)
  if (isWritten) parser.inline(title.node, [sliceLine(line, title.start, title.end)])
}

/** An indented block goes into the container, or into an item of a list that ends it. */
function addIndentedBlock(node: Parent, block: Block, parser: BlockParser, queue: BlockQueue) {
  let target = node
  let levels = 1
  while (isIndented(block.first, (levels + 1) * parser.tabLength)) {
    const list = parser.lastElement(target)
    if (list?.type !== 'list' && String(list?.type) !== 'descriptionList') break
    target = parser.lastElement(list as Parent) as Parent
    levels++
  }

  if (target !== node) parser.loosen(target)
  fill(target, block, levels, parser, queue)
}

function fill(
  target: Parent,
  block: Block,
  levels: number,
  parser: BlockParser,
  queue: BlockQueue
): void {
  const [lines, rest] = block.takeIndented(levels * parser.tabLength)
  parser.parse(target, lines)
  queue.putBack(rest)
}
