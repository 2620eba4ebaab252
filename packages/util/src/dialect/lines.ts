import type {Html, Parent, PhrasingContent} from 'mdast'

/** Stands for an island in a line's text. The dialect removes this character from its input. */
export const islandMarker = '\u0002'

const space = 0x20

/** A stretch of source that is read before the lines around it: a fence or raw HTML. */
export interface Island {
  start: number
  end: number
  /** Set when the island is one piece of raw HTML, which can also stand in a paragraph. */
  html?: Html
  /** Set when the island is a placeholder: block rules take it for a word, and this is its node. */
  inline?: PhrasingContent
  appendTo(parent: Parent): void
}

/** What is left of a source line once its containers have taken their prefixes. */
export interface Line {
  text: string
  /** Where `text` starts in the dialect's normalized source. */
  start: number
  /** An island that ends the line. */
  island?: Island | undefined
}

export function lineEnd(line: Line): number {
  return line.island ? line.island.end : line.start + line.text.length
}

/** Where the line of a text that holds `from` ends. */
export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end === -1 ? text.length : end
}

export function sliceLine(line: Line, from: number, to = line.text.length): Line {
  if (from === 0 && to === line.text.length) return line
  return {
    text: line.text.slice(from, to),
    start: line.start + from,
    island: to >= line.text.length ? line.island : undefined
  }
}

export function trimLine(line: Line): Line {
  const text = line.text.trimStart()
  const from = line.text.length - text.length
  return sliceLine(line, from, from + text.trimEnd().length)
}

/** The number of spaces that `text` has at `from`, up to `max`. */
export function countSpaces(text: string, from = 0, max = text.length): number {
  let size = 0
  const limit = Math.min(max, text.length - from)
  while (size < limit && text.charCodeAt(from + size) === space) size++
  return size
}

export function isIndented(line: Line, size: number): boolean {
  return countSpaces(line.text, 0, size) === size
}

/** Remove `size` spaces from the lines that have them, and leave lazy lines as they are. */
export function dedent(lines: Line[], size: number): Line[] {
  return lines.map((line) => (isIndented(line, size) ? sliceLine(line, size) : line))
}

/** Where the run of `character` that ends at `end` starts. */
export function runStart(text: string, character: string, end = text.length): number {
  let index = end
  while (index > 0 && text[index - 1] === character) index--
  return index
}

/** Whether an odd number of backslashes precedes `index`. */
export function isEscaped(text: string, index: number): boolean {
  return (index - runStart(text, '\\', index)) % 2 === 1
}
