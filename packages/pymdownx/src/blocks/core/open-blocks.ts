import {
  Block,
  type BlockParser,
  type BlockQueue,
  checkLimit,
  isIndented,
  type Line,
  type LineTest,
  lineEnd
} from '@pymd/util'
import type {Parent} from 'mdast'
import {addContent} from './dialect-content.js'
import {closingSize, type OpenedBlock} from './header.js'
import {dedentRaw, isRaw, isRawNode} from './raw.js'

interface Entry extends OpenedBlock {
  parent: Parent
}

/**
 * The blocks of one document that wait for their closing line. The dialect hands a list item or an
 * admonition its content piece by piece, so a block in one is fed piece by piece as well.
 */
export class OpenBlocks {
  /** The last opening line that was not valid, and the last line under it, which spares a reread. */
  refused: [opening: Line, last: Line | undefined] | undefined
  private readonly stack: Entry[] = []
  private readonly closingTests = new Map<number, LineTest<boolean>>()

  constructor(private readonly parser: BlockParser) {}

  push(block: OpenedBlock, parent: Parent): void {
    this.stack.push({...block, parent})
  }

  /** Whether the innermost block takes what would be added to `parent`. */
  waitsIn(parent: Parent): boolean {
    return this.itemsDownTo(parent) !== undefined
  }

  /** Give the queue to the blocks that wait in `parent`, until they are closed. */
  feed(parent: Parent, queue: BlockQueue): void {
    while (queue.peek()) {
      const items = this.itemsDownTo(parent)
      const entry = this.stack.at(-1)
      if (items === undefined || !entry) return
      this.takeStrays(entry)

      let block = queue.take() as Block
      // The rule for lists has not seen these lines, so they are still indented.
      const indent = items * this.parser.tabLength
      if (indent > 0 && isIndented(block.first, indent)) {
        const [lines, rest] = block.takeIndented(indent)
        queue.putBack(rest)
        block = new Block(lines, block.gap)
      }

      const closing = block.find(this.closingTest(entry.header.size))
      addContent(entry, block.slice(0, closing?.index), this.parser)
      if (!closing) continue
      queue.putBack(block.slice(closing.index + 1))
      // A fence in the content may have taken the line.
      if (lineEnd(closing.line) > this.parser.consumed) this.close(entry, closing.line)
    }
  }

  /** How many list items lie on the way from `parent` to the innermost block, if there is a way. */
  private itemsDownTo(parent: Parent): number | undefined {
    const goal = this.stack.at(-1)?.parent
    let node: Parent | undefined = goal && parent
    let items = 0
    for (let depth = 0; node && node !== goal; depth++) {
      checkLimit('maxDepth', depth / 2, this.parser.limits)
      node = this.parser.lastElement(node) as Parent | undefined
      if (node && isItem(node)) items++
    }
    return node ? items : undefined
  }

  /** Rules of a higher priority put their nodes after a block that is still open. */
  private takeStrays({node, parent}: Entry): void {
    const {parser} = this
    const strays = []
    for (let last = parser.lastElement(parent); last && last !== node; ) {
      strays.push({stray: last, lines: parser.removeLastElement(parent)})
      last = parser.lastElement(parent)
    }
    for (const {stray, lines} of strays.reverse()) {
      // The line of raw HTML stands for the node itself, not for text in it.
      if (stray.type === 'html') {
        lines[0]?.island?.appendTo(node)
        continue
      }
      const {position} = stray
      parser.append(node, stray, 0, 0).position = position
      if (lines.length > 0) parser.inline(stray as Parent, lines)
    }
  }

  private close(entry: Entry, line: Line): void {
    const {parser, stack} = this
    // The content may have opened further blocks. The line is the last one's that it fits.
    const index = stack.findLastIndex(({header}) => header.size === entry.header.size)
    const [closed] = stack.splice(index) as [Entry]
    const {position, children} = closed.node
    if (position) position.end = parser.position(line.start, lineEnd(line)).end
    for (const child of isRaw(closed.mode) ? children : []) {
      if (isRawNode(child)) dedentRaw(closed, child, parser.tabLength)
    }
  }

  /** A block remembers its searches by the function, so each size keeps one. */
  private closingTest(size: number): LineTest<boolean> {
    const test = this.closingTests.get(size) ?? (({text}) => closingSize(text) === size)
    this.closingTests.set(size, test)
    return test
  }
}

export function isItem({type}: Parent): boolean {
  return type === 'listItem' || type === 'descriptionDetails'
}
