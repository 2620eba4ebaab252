import {floorIndex} from './finder.js'

/** The runs of backticks in a text, indexed so that no opener has to search for its closer. */
export class BacktickRuns {
  /** From left to right. */
  readonly all: Array<{start: number; end: number}> = []
  private readonly startsBySize: number[][] = []

  constructor(text: string) {
    for (let start = text.indexOf('`'); start !== -1; ) {
      let end = start + 1
      while (text[end] === '`') end++
      this.all.push({start, end})
      this.startsBySize[end - start] ??= []
      this.startsBySize[end - start]?.push(start)
      start = text.indexOf('`', end)
    }
  }

  /** Where the first run of just this size starts after an index. */
  after(index: number, size: number): number | undefined {
    const starts = this.startsBySize[size]
    return starts?.[floorIndex(starts, index) + 1]
  }
}
