import type {PhrasingContent} from 'mdast'
import {codes} from 'micromark-util-symbol'
import type {Chunk, Point, TokenizeContext} from 'micromark-util-types'
import type {Point as TreePoint} from 'unist'
import {floorIndex, matchAt} from '../grammar/finder.js'
import type {Leaf, LeafMatch, LeafReader, LeafText} from './leaf.js'

declare module 'micromark-util-types' {
  interface ParseContext {
    /** What `labels` is to the dialect: block constructs add to it, and leaves look it up. */
    pymdLabels?: Set<string>
  }
}

interface Read {
  reader: LeafReader
  start: number
  match: LeafMatch | undefined
}

/** All that one of micromark's text tokenizers reads, as a string. */
export class TokenizedText implements LeafText {
  readonly isDialect = false
  readonly text: string = ''
  readonly labels: ReadonlySet<string>
  private readonly chunkStarts: number[] = []
  private readonly lastReads = new Map<Leaf, Read>()
  /** The next index at which each leaf with an `opening` may start. */
  private readonly openings = new Map<Leaf, number>()
  private readonly anchorIndices: number[] = []
  private readonly anchors: Point[] = []

  /** The tokenizer must be at the end of its text. */
  constructor(context: TokenizeContext) {
    const end = context.now()
    const chunks = context.sliceStream({start: {...end, _index: 0, _bufferIndex: -1}, end})
    let inTab = false
    for (const chunk of chunks) {
      this.chunkStarts.push(this.text.length)
      // A tab is one character, but what a container left of one is spaces.
      if (!inTab || chunk !== codes.virtualSpace) this.text += spell(chunk)
      inTab = chunk === codes.horizontalTab || (inTab && chunk === codes.virtualSpace)
    }
    this.labels = context.parser.pymdLabels ?? new Set()
  }

  indexOf({_index, _bufferIndex}: Point): number {
    return (this.chunkStarts[_index] ?? this.text.length) + Math.max(0, _bufferIndex)
  }

  /** micromark may ask several times at one place, but the reader is asked once. */
  read(leaf: Leaf, start: number): LeafMatch | undefined {
    if (!this.mayStart(leaf, start)) return undefined
    const last = this.lastReads.get(leaf)
    if (last?.start === start) return last.match
    const reader = last?.reader ?? leaf.reader(this)
    const match = reader(start)
    this.lastReads.set(leaf, {reader, start, match})
    return match
  }

  /** Note a point of a match. `place` counts from the last one before an index. */
  anchor(point: Point): void {
    this.anchorIndices.push(this.indexOf(point))
    this.anchors.push(point)
  }

  source(start: number, end: number): string {
    return this.text.slice(start, end)
  }

  place<Node extends PhrasingContent>(node: Node, start: number, end: number): Node {
    node.position = {start: this.pointAt(start), end: this.pointAt(end)}
    return node
  }

  children(start: number, end: number): PhrasingContent[] {
    return [this.place({type: 'text', value: this.source(start, end)}, start, end)]
  }

  private mayStart(leaf: Leaf, start: number): boolean {
    const {text} = this
    if (!leaf.opening) return text.startsWith(leaf.marker, start)
    let next = this.openings.get(leaf) ?? (text.includes(leaf.marker) ? -1 : text.length)
    if (next < start) next = matchAt(leaf.opening.pattern, text, start)?.index ?? text.length
    this.openings.set(leaf, next)
    return next === start
  }

  private pointAt(index: number): TreePoint {
    const at = floorIndex(this.anchorIndices, index)
    const {line, column, offset} = this.anchors[at] as Point
    const distance = index - (this.anchorIndices[at] as number)
    return {line, column: column + distance, offset: offset + distance}
  }
}

function spell(chunk: Chunk): string {
  if (typeof chunk === 'string') return chunk
  if (chunk === codes.horizontalTab) return '\t'
  if (chunk === codes.virtualSpace) return ' '
  return Number(chunk) < 0 ? '\n' : String.fromCharCode(Number(chunk))
}
