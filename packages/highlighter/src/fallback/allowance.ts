/** Code whose lines are no longer than this always fits. */
const freeLineLength = 150
/** As much as 100 of the longest lines that highlight.js gets. */
const spareWeight = 25_000_000

/** Ordinary code takes a fiftieth of this, and the slowest that we know a fifth. */
const millisecondsPerCharacter = 0.1
const spareMilliseconds = 30_000

/**
 * The work that highlight.js may do for one document. Many of its grammars take quadratic time in
 * a line's length, so a line weighs the square of that. The grammars are not ours, so a clock
 * stands behind the weights as a last resort.
 */
export class Allowance {
  private weightLeft = spareWeight
  private timeAllowed = spareMilliseconds
  private timeTaken = 0
  private processorAtStart: number | undefined
  isSpent = false
  /** How often code was left plain, to stay within bounds. */
  refusals = 0

  /** Do the work for `length` characters, and count it. */
  spend<Result>(length: number, work: () => Result, weight = 0): Result {
    this.processorAtStart ??= processorTime()
    const start = Date.now()
    const result = work()
    this.timeTaken += Date.now() - start
    this.timeAllowed += length * millisecondsPerCharacter
    this.weightLeft += length * freeLineLength - weight

    // The clock also runs for other processes, and while the machine sleeps.
    const isLate =
      this.timeTaken > this.timeAllowed &&
      processorTime() - this.processorAtStart > this.timeAllowed
    this.isSpent = this.weightLeft < 0 || isLate
    return result
  }
}

export function weightOf(code: string): number {
  return code.split('\n').reduce((sum, line) => sum + line.length ** 2, 0)
}

/** In milliseconds. A browser has only the clock. */
function processorTime(): number {
  const host = globalThis as {process?: {cpuUsage?(): {user: number}}}
  const microseconds = host.process?.cpuUsage?.().user
  return microseconds ? microseconds / 1000 : Date.now()
}
