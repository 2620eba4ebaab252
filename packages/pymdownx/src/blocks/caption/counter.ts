/** Counts the figures of one type, as `1`, `1.1`, `1.2`, `2`. */
export class Counter {
  private parts = [0n]

  /** The next number at a depth. One that the author gave is taken if it does not go back. */
  next(depth: number, given?: bigint[]): bigint[] {
    const {parts} = this
    if (depth < parts.length) {
      parts.length = depth + 1
      parts[depth] = (parts[depth] as bigint) + 1n
    }
    while (parts.length <= depth) parts.push(1n)

    const differs = given?.findIndex((part, index) => part !== parts[index]) ?? -1
    if (given && (given[differs] ?? 0n) > (parts[differs] ?? 0n)) this.parts = given
    return this.parts
  }
}
