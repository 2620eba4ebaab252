/**
 * Finds the next match of a pattern, and remembers it. Searching again from each unmatched opener
 * to the end of the text is what makes parsers quadratic.
 */
export class Finder {
  private from = Number.POSITIVE_INFINITY
  private found = -1

  /** A regular expression needs the `g` flag. */
  constructor(
    private readonly text: string,
    private readonly pattern: RegExp | string
  ) {}

  /** Where the first match at or after `from` starts, or `-1`. */
  next(from: number): number {
    if (from < this.from || (this.found !== -1 && from > this.found)) {
      this.from = from
      if (typeof this.pattern === 'string') {
        this.found = this.text.indexOf(this.pattern, from)
      } else {
        this.pattern.lastIndex = from
        this.found = this.pattern.exec(this.text)?.index ?? -1
      }
    }
    return this.found
  }
}

/** The index of the last value that is at most `target` in a sorted list, or `-1`. */
export function floorIndex(sorted: readonly number[], target: number): number {
  let low = -1
  let high = sorted.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((sorted[middle] as number) <= target) low = middle
    else high = middle - 1
  }
  return low
}

/** Match a sticky or global pattern from `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** Where the characters are that a global pattern for one character matches. */
export function indicesOf(pattern: RegExp, text: string): number[] {
  const indices: number[] = []
  pattern.lastIndex = 0
  while (pattern.test(text)) indices.push(pattern.lastIndex - 1)
  return indices
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}
