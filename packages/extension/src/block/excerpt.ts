import {floorIndex, type Line, lineEnd, sliceLine} from '@pymd/util'
import type {Position} from 'unist'
import type {Block} from '../types.js'

/** The document that lines point into. */
export interface Document {
  readonly text: string
  readonly tabLength: number
  position(start: number, end: number): Position
}

/** Lines as one text, with each island spelled out, and the way back to the document. */
export class Excerpt {
  readonly text: string
  readonly starts: number[] = []
  private readonly offsets: number[]

  constructor(
    readonly lines: Line[],
    readonly document: Pick<Document, 'text'>
  ) {
    let length = 0
    const texts = lines.map(({text, island}) => {
      const full = island ? text.slice(0, -1) + document.text.slice(island.start, island.end) : text
      this.starts.push(length)
      length += full.length + 1
      return full
    })
    this.text = texts.join('\n')
    this.offsets = lines.map((line) => line.start)
  }

  /** The document's offset for an index in `text`. */
  offset(index: number): number {
    const at = floorIndex(this.starts, index)
    const line = this.lines[at] as Line
    const column = index - (this.starts[at] as number)
    return column >= line.text.length ? lineEnd(line) : line.start + column
  }

  /** The first index in `text` that is at or after an offset of the document. */
  index(offset: number): number {
    const at = floorIndex(this.offsets, offset)
    const line = this.lines[at]
    if (!line) return 0
    const column = offset - line.start
    return column < line.text.length ? (this.starts[at] as number) + column : this.endOfLine(at)
  }

  endOfLine(at: number): number {
    return (this.starts[at + 1] ?? this.text.length + 1) - 1
  }

  /** The parts of the lines in a range. An island goes, whole, with its first character. */
  *between(from: number, to: number): Generator<Line> {
    for (let at = floorIndex(this.starts, from); (this.starts[at] ?? to + 1) <= to; at++) {
      const line = this.lines[at] as Line
      const start = this.starts[at] as number
      if (from - start >= line.text.length) yield {text: '', start: lineEnd(line)}
      else yield sliceLine(line, Math.max(0, from - start), to - start)
    }
  }
}

/** A range of an excerpt. Cutting one costs nothing, however long it is. */
export class Slice implements Block {
  constructor(
    private readonly document: Document,
    private readonly excerpt: Excerpt,
    /** The number of blank lines before it. */
    readonly gap: number,
    private readonly from = 0,
    private readonly to = excerpt.text.length
  ) {}

  static of(document: Document, lines: Line[], gap: number): Slice {
    return new Slice(document, new Excerpt(lines, document), gap)
  }

  get text(): string {
    return this.excerpt.text.slice(this.from, this.to)
  }

  get start(): number {
    return this.excerpt.offset(this.from)
  }

  get end(): number {
    return this.excerpt.offset(this.to)
  }

  get position(): Position {
    return this.document.position(this.start, this.end)
  }

  lines(): Iterable<Line> {
    return this.excerpt.between(this.from, this.to)
  }

  slice(start: number, end = this.to - this.from): Slice {
    const resolve = (index: number): number =>
      index < 0 ? Math.max(this.from, this.to + index) : Math.min(this.to, this.from + index)
    const from = resolve(start)
    const gap = from === this.from ? this.gap : 1
    return new Slice(this.document, this.excerpt, gap, from, Math.max(from, resolve(end)))
  }

  removePrefix(prefix: RegExp): Slice {
    const anchored = new RegExp(`^(?:${prefix.source})`, prefix.flags.replace(/[gy]/g, ''))
    const lines = Array.from(this.lines(), (line) => {
      const text = line.island ? line.text.slice(0, -1) : line.text
      return sliceLine(line, anchored.exec(text)?.[0].length ?? 0)
    })
    return Slice.of(this.document, lines, this.gap)
  }

  dedent(): Slice {
    return this.removePrefix(new RegExp(`\t| {1,${this.document.tabLength}}`))
  }

  /** What follows an offset of the document, less a first line that is blank. */
  after(offset: number): Slice | undefined {
    const rest = this.slice(Math.max(0, this.excerpt.index(offset) - this.from))
    const blank = /^[ \t]*(?:\n|$)/.exec(rest.text)?.[0].length ?? 0
    return blank === rest.text.length ? undefined : rest.slice(blank)
  }

  /** What precedes an offset of the document, less the whitespace that ends it. */
  before(offset: number): Slice | undefined {
    const text = this.text.slice(0, Math.max(0, this.excerpt.index(offset) - this.from)).trimEnd()
    return text ? this.slice(0, text.length) : undefined
  }
}
