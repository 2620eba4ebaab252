import {startsOfLines} from './line-starts.js'
import {dedent, isIndented, type Line, sliceLine} from './lines.js'

/** Tests line `index` of a block. It may look at later lines too. */
export type LineTest<Match> = (
  line: Line,
  index: number,
  block: Block
) => Match | false | null | undefined

/** For each test, a range of lines in which it is known to fail. */
type Misses = Map<LineTest<unknown>, {from: number; to: number}>

/** A run of non-blank lines: the unit that the reference's block rules work on. */
export class Block {
  readonly length: number

  constructor(
    private readonly all: Line[],
    /** The number of blank lines before the block. */
    readonly gap = 1,
    private readonly from = 0,
    to = all.length,
    // A short block is cheap to search again.
    private readonly misses: Misses | undefined = to - from > 8 ? new Map() : undefined,
    /** What its lines start with, as bits. A slice keeps those of the whole. */
    readonly starts = startsOfLines(all, from, to)
  ) {
    this.length = Math.max(0, to - from)
  }

  /** The first line. Rules never get an empty block. */
  get first(): Line {
    return this.all[this.from] as Line
  }

  at(index: number): Line | undefined {
    return index < this.length ? this.all[this.from + index] : undefined
  }

  lines(): Line[] {
    return this.all.slice(this.from, this.from + this.length)
  }

  slice(from: number, to = this.length): Block {
    const gap = from === 0 ? this.gap : 1
    return new Block(this.all, gap, this.from + from, this.from + to, this.misses, this.starts)
  }

  /**
   * The first line that passes `test`. Slices share what was searched, so a long block that is
   * taken apart line by line is still read once. Pass the same function each time.
   */
  find<Match>(test: LineTest<Match>): {index: number; line: Line; match: Match} | undefined {
    let known = this.misses?.get(test)
    if (!known || this.from < known.from || this.from > known.to) {
      known = {from: this.from, to: this.from}
      if (this.length > 8) this.misses?.set(test, known)
    }

    for (; known.to < this.from + this.length; known.to++) {
      const index = known.to - this.from
      const line = this.all[known.to] as Line
      const match = test(line, index, this)
      if (match) return {index, line, match}
    }
    return undefined
  }

  /** The leading lines that are indented by `size`, without it, and the rest of the block. */
  takeIndented(size: number): [lines: Line[], rest: Block] {
    const lines: Line[] = []
    for (let line = this.at(0); line; line = this.at(lines.length)) {
      if (isIndented(line, size)) lines.push(sliceLine(line, size))
      else if (line.text.trim() === '') lines.push(sliceLine(line, line.text.length))
      else break
    }
    return [lines, this.slice(lines.length)]
  }
}

/** The blocks of a container that are still to be read. */
export class BlockQueue {
  // Reversed, because both taking and putting back happen at the front.
  private readonly stack: Block[] = []
  /** Blocks are cut from these as they are needed, so that each is short-lived. */
  private readonly lines: Line[] = []
  private cut = 0

  constructor(content: Line[] | Block) {
    if (Array.isArray(content)) this.lines = content
    else this.putBack(content)
  }

  peek(): Block | undefined {
    if (this.stack.length === 0) this.cutBlock()
    return this.stack.at(-1)
  }

  take(): Block | undefined {
    if (this.stack.length === 0) this.cutBlock()
    return this.stack.pop()
  }

  private cutBlock(): void {
    const {lines, cut} = this
    let start = cut
    while (start < lines.length && lines[start]?.text === '') start++
    let end = start
    while (end < lines.length && lines[end]?.text) end++
    this.cut = end
    if (end > start) this.stack.push(new Block(lines, cut === 0 ? 1 : start - cut, start, end))
  }

  putBack(block: Block): void {
    if (block.length > 0) this.stack.push(block)
  }
}

/**
 * Take the lines that continue a note: the rest of its block and the indented blocks after it,
 * up to a line that opens the next note.
 */
export function takeIndentedNote(rest: Block, queue: BlockQueue, opens: LineTest<unknown>): Line[] {
  // The reference indents notes by four whatever its `tabLength`.
  const size = 4
  const lines: Line[] = []
  for (let block = rest; ; block = queue.take() as Block) {
    const end = block.find(opens)?.index ?? block.length
    for (const line of dedent(block.slice(0, end).lines(), size)) lines.push(line)
    queue.putBack(block.slice(end))

    const next = queue.peek()
    if (end < block.length || !next || next.gap > 1 || !isIndented(next.first, size)) return lines
    lines.push({text: '', start: next.first.start})
  }
}
