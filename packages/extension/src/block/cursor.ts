import {type Line, lineEnd} from '@pymd/util'
import type {Block, Blocks} from '../types.js'
import {Slice} from './excerpt.js'

/** By pattern, a range of a container in which no line matches. */
export type Misses = Map<string, {from: number; to: number}>

const fence = /^[ \t]*(`{3,}(?!.*`)|~{3,})/

/**
 * What one `run` sees of its container. It only moves an offset, so nothing is lost if the run
 * declines, and it reads no further than the run looks.
 */
export class Cursor implements Blocks {
  /** Everything before this offset is taken. */
  offset: number
  private readonly seen: Slice[]
  private index = 0

  constructor(
    first: Slice,
    private readonly following: Iterator<Slice>,
    private readonly misses: Misses
  ) {
    this.seen = [first]
    this.offset = first.start
  }

  at(index: number): Slice | undefined {
    for (let block = this.load(this.index); block; block = this.load(++this.index)) {
      const rest = block.after(this.offset)
      if (rest) return index === 0 ? rest : index > 0 ? this.load(this.index + index) : undefined
    }
    return undefined
  }

  shift(): Slice | undefined {
    const block = this.at(0)
    if (block) this.offset = block.end
    return block
  }

  shiftLine(): Slice | undefined {
    const block = this.at(0)
    if (!block) return undefined
    const [line] = block.lines()
    this.offset = lineEnd(line as Line)
    return block.before(this.offset)
  }

  unshift(block: Block): void {
    const {start, text} = asSlice(block, 'unshift')
    if (!/\S/.test(text)) return
    this.offset = Math.min(this.offset, start)
    while (this.index > 0 && (this.seen[this.index - 1] as Slice).end > this.offset) this.index--
  }

  takeUntil(closing: RegExp): Slice[] | undefined {
    const key = String(closing)
    const miss = this.misses.get(key)
    // Many openers without a closer would each search to the end.
    if (miss && miss.from <= this.offset && this.offset <= miss.to) return undefined

    const taken: Slice[] = []
    let openFence = ''
    for (let block = this.at(0); block; block = this.load(this.index + taken.push(block))) {
      for (const line of block.lines()) {
        if (line.island) continue
        if (!openFence && line.text.search(closing) !== -1) {
          const last = block.before(line.start)
          this.offset = lineEnd(line)
          return last ? [...taken, last] : taken
        }
        const marker = fence.exec(line.text)?.[1] ?? ''
        if (!openFence) openFence = marker
        else if (marker.startsWith(openFence) && marker === line.text.trim()) openFence = ''
      }
    }
    if (!openFence) this.misses.set(key, {from: this.offset, to: (this.seen.at(-1) as Slice).end})
    return undefined
  }

  /** The blocks that were read between two offsets, cut to fit. */
  between(start: number, end: number): Slice[] {
    let index = Math.min(this.index, this.seen.length - 1)
    while (index > 0 && (this.seen[index] as Slice).start > start) index--
    const blocks: Slice[] = []
    for (let block = this.seen[index]; block && block.start < end; block = this.seen[++index]) {
      const part = block.after(start)?.before(end)
      if (part) blocks.push(part)
    }
    return blocks
  }

  private load(index: number): Slice | undefined {
    while (index >= this.seen.length) {
      const {done, value} = this.following.next()
      if (done) break
      this.seen.push(value)
    }
    return this.seen[index]
  }
}

export function asSlice(block: Block, method: string): Slice {
  if (block instanceof Slice) return block
  throw new TypeError(
    `\`${method}\` takes blocks or parts of them: cut one with \`slice\` or \`removePrefix\`. ` +
      'Only a preprocessor can add text to parse'
  )
}
