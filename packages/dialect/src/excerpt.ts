import {floorIndex, type Line, lineEnd} from '@pymd/util'

/** Lines joined into one text, and the way back to where they are in the document. */
export class Excerpt {
  readonly text: string
  private readonly starts = [0]
  /** Where `text` starts in the document, if it stands there in one piece, as most texts do. */
  private readonly origin: number | undefined

  constructor(readonly lines: Line[]) {
    let text = lines[0]?.text ?? ''
    let origin = lines[0]?.island ? undefined : lines[0]?.start
    for (let index = 1; index < lines.length; index++) {
      const line = lines[index] as Line
      if (line.island || line.start - text.length - 1 !== origin) origin = undefined
      this.starts.push(text.length + 1)
      text += `\n${line.text}`
    }
    this.text = text
    this.origin = origin
  }

  lineAt(index: number): Line {
    return this.lines[floorIndex(this.starts, index)] as Line
  }

  /** The document's offset for an index in `text`. */
  offset(index: number): number {
    if (this.origin !== undefined && index <= this.text.length) return this.origin + index
    const at = floorIndex(this.starts, index)
    const line = this.lines[at] as Line
    const column = index - (this.starts[at] as number)
    return column >= line.text.length ? lineEnd(line) : line.start + column
  }

  /** The parts of the lines that a range of `text` covers. */
  linesBetween(from: number, to: number): Line[] {
    let index = from
    return this.text
      .slice(from, to)
      .split('\n')
      .map((text) => {
        const line = {text, start: this.offset(index)}
        index += text.length + 1
        return line
      })
  }
}
