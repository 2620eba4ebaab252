import {floorIndex} from './finder.js'

/** The runs of backticks in a text. No opener has to search far for its closer. */
export class BacktickRuns {
  /** Not made until a run is not closed by the next one. */
  private startsBySize: number[][] | undefined

  constructor(private readonly text: string) {}

  /** Where the first backtick at or after an index is, or `-1`. */
  next(from: number): number {
    return this.text.indexOf('`', from)
  }

  /** Where the run that holds an index ends. */
  endOf(index: number): number {
    let end = index
    const {text} = this
    while (end < text.length && text[end] === '`') end++
    return end
  }

  /** Where the first run of just this size starts after the one at an index. */
  after(index: number, size: number): number | undefined {
    if (!this.startsBySize) {
      const next = this.next(this.endOf(index))
      if (next !== -1 && this.endOf(next) === next + size) return next
      this.startsBySize = this.listBySize()
    }
    const starts = this.startsBySize[size]
    return starts?.[floorIndex(starts, index) + 1]
  }

  private listBySize(): number[][] {
    const lists: number[][] = []
    for (let start = this.next(0); start !== -1; ) {
      const end = this.endOf(start)
      lists[end - start] ??= []
      lists[end - start]?.push(start)
      start = this.next(end)
    }
    return lists
  }
}
