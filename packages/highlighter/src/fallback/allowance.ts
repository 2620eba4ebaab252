/** Ordinary code takes a fraction of this, even before the engine is warm. */
const millisecondsPerCharacter = 0.003
const spareMilliseconds = 500

/**
 * The time that highlight.js may take for one document. Its grammars are not ours, and many take
 * quadratic time or worse on unusual text, so only a clock can bound them all.
 */
export class Allowance {
  private allowed = spareMilliseconds
  private taken = 0
  private processorAtStart: number | undefined
  isSpent = false
  /** How often code was left plain, to stay within bounds. */
  refusals = 0

  /** Do the work for `length` characters, and count its time. */
  spend<Result>(length: number, work: () => Result): Result {
    this.processorAtStart ??= processorTime()
    const start = Date.now()
    const result = work()
    this.taken += Date.now() - start
    this.allowed += length * millisecondsPerCharacter
    // The clock also runs for other processes, and a busy machine must give the same page.
    this.isSpent =
      this.taken > this.allowed && processorTime() - this.processorAtStart > this.allowed
    return result
  }
}

/** In milliseconds. A browser has only the clock. */
function processorTime(): number {
  const host = globalThis as {process?: {cpuUsage?(): {user: number}}}
  const microseconds = host.process?.cpuUsage?.().user
  return microseconds ? microseconds / 1000 : Date.now()
}
