/** Ordinary code takes a fraction of this, even before the engine is warm. */
const millisecondsPerCharacter = 0.003
const spareMilliseconds = 500

/**
 * The time that highlight.js may take for one document. Its grammars are not ours, and many take
 * quadratic time or worse on unusual text, so only a clock can bound them all.
 */
export class Allowance {
  private left = spareMilliseconds
  /** How often code was left plain, to stay within bounds. */
  refusals = 0

  get isSpent(): boolean {
    return this.left < 0
  }

  /** Do the work for `length` characters, and count its time. */
  spend<Result>(length: number, work: () => Result): Result {
    const [clock, processor] = [Date.now(), processorTime()]
    const result = work()
    // The clock also counts other processes, and processor time other threads.
    const taken = Math.min(Date.now() - clock, processorTime() - processor)
    this.left += length * millisecondsPerCharacter - taken
    return result
  }
}

/** In milliseconds. A browser has only the clock. */
function processorTime(): number {
  const host = globalThis as {process?: {cpuUsage?(): {user: number}}}
  const microseconds = host.process?.cpuUsage?.().user
  return microseconds ? microseconds / 1000 : Date.now()
}
