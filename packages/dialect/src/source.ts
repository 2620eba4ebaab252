import {floorIndex, islandMarker, type Line, maskCharacter} from '@pymd/util'
import type {Point, Position} from 'unist'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these two are our masks.
const toNormalize = /(?<![^\n\r])[ \t]+(?![^\n\r])|\r\n?|[\t\u0002\u0003]/g
const linePrefix = /^[ \t>*+\-\d.):#]*$/
const nearLines = 6

function hasMask(text: string): boolean {
  return text.includes(islandMarker) || text.includes(maskCharacter)
}

/** The document as the rules see it, and the way back to what the author wrote. */
export class Source {
  /** With `\n` for line endings, spaces for tabs, and nothing on blank lines. */
  readonly text: string
  readonly hasTabs: boolean
  readonly isAsTyped: boolean
  private readonly lineStarts = [0]
  // From `indices[n]` in `text` on, the original is copied from `offsets[n]` up to `limits[n]`.
  private readonly indices = [0]
  private readonly offsets = [0]
  private readonly limits: number[] = []
  private lastLine = 0

  constructor(
    private readonly original: string,
    private readonly tabLength: number,
    /** Without this, only the tabs that can be indentation are expanded. */
    private readonly expandAllTabs: boolean
  ) {
    this.hasTabs = original.includes('\t')
    this.isAsTyped = this.findLines() && !this.hasTabs && !hasMask(original)
    this.text = this.isAsTyped ? original : this.normalize()
    this.limits.push(original.length)
  }

  point(index: number): Point {
    const offset = this.offset(index)
    const line = this.lineOf(offset)
    return {line: line + 1, column: offset - (this.lineStarts[line] as number) + 1, offset}
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }

  /** A line of code, which gets its tabs back if they are to be kept. */
  code(start: number, end: number): string {
    return this.expandAllTabs ? this.text.slice(start, end) : this.typed(start, end)
  }

  /** A whole line without its first `indent` columns, as typed even if it is blank. */
  typedLine({text, start}: Line, indent: number): string {
    if (text) return this.typed(start + Math.min(indent, text.length), start + text.length)

    const end = this.offset(start)
    let from = this.lineStarts[floorIndex(this.lineStarts, end)] as number
    for (let column = 0; column < indent && from < end; from++) {
      column += this.original[from] === '\t' ? this.tabLength - (column % this.tabLength) : 1
    }
    return this.original.slice(from, end).replace(/[^ \t]/g, '')
  }

  /** A part of a line, with its tabs. */
  typed(start: number, end: number): string {
    // A container's prefix may have taken a part of the first tab.
    let from = start
    while (from > 0 && from < end && this.offset(from - 1) === this.offset(from)) from++
    return this.text.slice(start, from) + this.original.slice(this.offset(from), this.offset(end))
  }

  /** Note where lines start, and say whether all end in a line feed with no space before it. */
  private findLines(): boolean {
    const {lineStarts, original} = this
    if (original.includes('\r')) {
      const lineEnding = /\r\n?|\n/g
      while (lineEnding.test(original)) lineStarts.push(lineEnding.lastIndex)
      return false
    }

    let isPlain = !original.endsWith(' ')
    for (let end = original.indexOf('\n'); end !== -1; end = original.indexOf('\n', end + 1)) {
      if (original.charAt(end - 1) === ' ') isPlain = false
      lineStarts.push(end + 1)
    }
    return isPlain
  }

  private normalize(): string {
    const {expandAllTabs, original, tabLength} = this
    let column = 0
    let inPrefix = true
    let copied = 0
    let length = 0
    return original.replace(toNormalize, (found: string, offset: number) => {
      const before = original.slice(copied, offset)
      const sameLine = before.slice(before.lastIndexOf('\n') + 1)
      if (sameLine.length < before.length) [column, inPrefix] = [0, true]
      column += [...sameLine].length
      inPrefix &&= expandAllTabs || linePrefix.test(sameLine)

      let replacement = ''
      if (found[0] === '\r') {
        ;[replacement, column, inPrefix] = ['\n', 0, true]
      } else if (found === '\t' && (column > 0 || /[^\n\r]/.test(original.charAt(offset + 1)))) {
        replacement = inPrefix ? ' '.repeat(tabLength - (column % tabLength)) : found
        column += replacement.length
      }

      copied = offset + found.length
      length += before.length + replacement.length
      this.limits.push(offset)
      this.indices.push(length)
      this.offsets.push(copied)
      return replacement
    })
  }

  private lineOf(offset: number): number {
    const {lineStarts} = this
    // Points are mostly asked for in reading order, so the line is the last one or a few further.
    const last = Math.min(this.lastLine + nearLines, lineStarts.length - 1)
    let line = this.lastLine
    if (offset < (lineStarts[line] as number) || offset >= (lineStarts[last] as number)) {
      line = floorIndex(lineStarts, offset)
    } else {
      while (offset >= (lineStarts[line + 1] as number)) line++
    }
    this.lastLine = line
    return line
  }

  private offset(index: number): number {
    if (this.indices.length === 1) return Math.min(index, this.original.length)
    const at = floorIndex(this.indices, index)
    const offset = (this.offsets[at] as number) + index - (this.indices[at] as number)
    return Math.min(offset, this.limits[at] as number)
  }
}
