import {countSpaces, type Line, lineEnd} from '@pymd/util'

/**
 * Reads on from a line, for as long as the lines are in the same containers. The reference hands
 * a container its blocks one at a time, but fences and foreign constructs run across blank lines.
 */
export class ReadAhead {
  constructor(
    private readonly text: string,
    private readonly tabLength: number
  ) {}

  /** What containers took from a line. */
  prefixOf(line: Line): string {
    const start = line.start === 0 ? 0 : this.text.lastIndexOf('\n', line.start - 1) + 1
    return this.text.slice(start, line.start)
  }

  /** The lines after `line`, without a prefix like its own. */
  *linesAfter(line: Line): Generator<Line> {
    const {text, tabLength} = this
    const segments = this.prefixOf(line).split('>')
    const quotes = segments.length - 1
    const last = (segments.at(-1) as string).replace(quotes > 0 ? /^ / : '', '')
    // After a marker, the next line tells how far the content is indented.
    let indent = last.trim() === '' ? last.length : undefined
    const maxIndent = Math.ceil(last.length / tabLength) * tabLength

    let end = text.indexOf('\n', lineEnd(line))
    while (end !== -1 && end + 1 < text.length) {
      let start = end + 1
      end = text.indexOf('\n', start)
      const stop = end === -1 ? text.length : end

      for (let level = 0; level < quotes; level++) {
        start += countSpaces(text, start)
        if (text[start++] !== '>') return
        if (text[start] === ' ') start++
      }

      const spaces = countSpaces(text, start)
      if (start + spaces === stop) {
        yield {text: '', start: stop, island: undefined}
        continue
      }
      indent ??= Math.max(1, Math.min(spaces, maxIndent))
      if (spaces < indent) return
      yield {text: text.slice(start + indent, stop), start: start + indent, island: undefined}
    }
  }
}
