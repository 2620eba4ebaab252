import {matchAt} from './finder.js'

/** A place in a text, for reading a small syntax piece by piece. */
export class Cursor {
  constructor(
    readonly text: string,
    public index = 0
  ) {}

  /** The next character; empty at the end. */
  get next(): string {
    return this.text.charAt(this.index)
  }

  get rest(): string {
    return this.text.slice(this.index)
  }

  /** Pass this string if it comes next, and say whether it did. */
  skip(expected: string): boolean {
    const isNext = this.text.startsWith(expected, this.index)
    if (isNext) this.index += expected.length
    return isNext
  }

  /** Pass and give what a sticky pattern matches here; empty if it does not match. */
  take(pattern: RegExp): string {
    const taken = matchAt(pattern, this.text, this.index)?.[0] ?? ''
    this.index += taken.length
    return taken
  }

  /** Pass a text in single or double quotes, and give its inside. Without one, stay. */
  quoted(): string | undefined {
    const {text, index, next} = this
    const closing = next === '"' || next === "'" ? text.indexOf(next, index + 1) : -1
    if (closing === -1) return undefined
    this.index = closing + 1
    return text.slice(index + 1, closing)
  }
}
