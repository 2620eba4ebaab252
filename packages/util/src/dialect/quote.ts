import {countSpaces, type Line, sliceLine} from './lines.js'

export function isQuoted({text}: Line): boolean {
  return text[countSpaces(text, 0, 3)] === '>'
}

/** A line of a quote without its marker. A lazy line stays as it is. */
export function unquote(line: Line): Line {
  if (line.text.trim() === '>') return sliceLine(line, line.text.length)
  if (!isQuoted(line)) return line
  const after = line.text.indexOf('>') + 1
  return sliceLine(line, after + countSpaces(line.text, after, 1))
}
