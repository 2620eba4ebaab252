import {floorIndex, islandMarker, type Line, maskCharacter} from '@pymd/util'
import type {Point, Position} from 'unist'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these two are our masks.
const toNormalize = /(?<![^\n\r])[ \t]+(?![^\n\r])|\r\n?|[\t\u0002\u0003]/g
const linePrefix = /^[ \t>*+\-\d.):#]*$/
/** A stretch is 32 characters, so a point's line is never far from that of its stretch. */
const stretchBits = 5

function hasMask(text: string): boolean {
  return text.includes(islandMarker) || text.includes(maskCharacter)
}

function indexStretches(lineStarts: number[]): number[] {
  const lines: number[] = []
  let start = 0
  for (let line = 0; line < lineStarts.length - 1; line++) {
    for (const end = lineStarts[line + 1] as number; start < end; start += 1 << stretchBits) {
      lines.push(line)
    }
  }
  return lines
}

/** The document as the rules see it, and the way back to what the author wrote. */
export class Source {
  /** With `\n` for line endings, spaces for tabs, and nothing on blank lines. */
  readonly text: string
  readonly hasTabs: boolean
  readonly isAsTyped: boolean
  /** With one more, past the end. */
  private readonly lineStarts = [0]
  // From `indices[n]` in `text` on, the original is copied from `offsets[n]` up to `limits[n]`.
  private readonly indices = [0]
  private readonly offsets = [0]
  private readonly limits: number[] = []
  /** Up to here, `text` is the original. */
  private readonly firstChange: number
  /** The line, from zero, in which each stretch of the original starts. */
  private readonly linesByStretch: number[]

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
    this.firstChange = this.limits[0] as number
    this.lineStarts.push(original.length + 1)
    this.linesByStretch = indexStretches(this.lineStarts)
  }

  point(index: number): Point {
    const offset = this.offset(index)
    const {lineStarts} = this
    let line = this.linesByStretch[offset >> stretchBits] as number
    while (offset >= (lineStarts[line + 1] as number)) line++
    return {line: line + 1, column: offset - (lineStarts[line] as number) + 1, offset}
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
      if (end > 0 && original[end - 1] === ' ') isPlain = false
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

  private offset(index: number): number {
    return index < this.firstChange ? index : this.changedOffset(index)
  }

  private changedOffset(index: number): number {
    const at = floorIndex(this.indices, index)
    const offset = (this.offsets[at] as number) + index - (this.indices[at] as number)
    return Math.min(offset, this.limits[at] as number)
  }
}
