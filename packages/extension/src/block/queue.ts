// Between the blocks that parsers queue and the slices that processors get.
import {Block, type BlockQueue, type Line, lineEnd, sliceLine} from '@pymd/util'
import {type Document, Excerpt, Slice} from './excerpt.js'

/** Makes slices. A long block is offered again after each piece is taken, but joined only once. */
export class Slicer {
  private readonly known = new WeakMap<Line, {excerpt: Excerpt; lines: Line[]; at: number}>()

  constructor(private readonly document: Document) {}

  /** `prepare` may shorten the lines, when they are first seen. */
  slice(block: Block, prepare = (lines: Line[]): Line[] => lines): Slice {
    let found = this.known.get(block.first)
    if (!found || found.lines[found.at + block.length - 1] !== block.at(block.length - 1)) {
      const lines = block.lines()
      const excerpt = new Excerpt(prepare(lines), this.document)
      for (const [at, line] of lines.entries()) this.known.set(line, {excerpt, lines, at})
      found = {excerpt, lines, at: 0}
    }
    const {excerpt, at} = found
    const to = excerpt.endOfLine(at + block.length - 1)
    return new Slice(this.document, excerpt, block.gap, excerpt.starts[at], to)
  }

  /** Take blocks off a queue, and note them in `taken`. */
  *drain(queue: BlockQueue, taken: Block[]): Generator<Slice> {
    for (let block = queue.take(); block; block = queue.take()) {
      taken.push(block)
      yield this.slice(block)
    }
  }
}

export function restore(queue: BlockQueue, taken: Block[]): void {
  for (const block of taken.toReversed()) queue.putBack(block)
}

/** Drop what a queue has before an offset. */
export function skipTo(queue: BlockQueue, offset: number): void {
  for (let block = queue.peek(); block && block.first.start < offset; block = queue.peek()) {
    const {first} = block
    const rest = offset < lineEnd(first) ? sliceLine(first, offset - first.start) : undefined
    queue.take()
    queue.putBack(rest?.text.trim() ? new Block([rest, ...block.slice(1).lines()]) : block.slice(1))
  }
}

/** The lines of blocks, with the blank ones between them. */
export function linesOf(blocks: Slice[]): Line[] {
  const lines: Line[] = []
  for (const block of blocks) {
    const last = lines.at(-1)
    for (let count = 0; last && count < block.gap; count++) {
      lines.push({text: '', start: lineEnd(last)})
    }
    for (const line of block.lines()) lines.push(blankIfSpace(line))
  }
  return lines
}

export function blankIfSpace(line: Line): Line {
  return /^[ \t]+$/.test(line.text) ? {text: '', start: lineEnd(line)} : line
}

/** The number of spaces and tabs that start a line. */
export function indentOf({text}: Line): number {
  return text.search(/[^ \t]|$/)
}

export function outdent(line: Line, size: number): Line {
  return sliceLine(line, Math.min(size, indentOf(line)))
}
