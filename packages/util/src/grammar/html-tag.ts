// The parts of a tag, read much as a browser does. But in Markdown, a backtick is more likely to
// end a code span that shows a `<`, so no name or bare value starts with one.
import {Cursor} from './cursor.js'

export interface HtmlAttribute {
  name: string
  /** As written, without its quotes. */
  value: string | undefined
  start: number
  end: number
}

const whitespace = /\s+/y

/** The name that starts at an index; empty if none does. */
export function readTagName(text: string, start: number): string {
  if (!/[a-z]/i.test(text.charAt(start))) return ''
  let end = start + 1
  while (end < text.length && !' \t\n\f/>`'.includes(text.charAt(end))) end++
  return text.slice(start, end)
}

/** The attribute after a tag's name or another attribute, with the gap before it. */
export function readAttribute(text: string, start: number): HtmlAttribute | undefined {
  const cursor = new Cursor(text, start)
  const isApart = cursor.take(/[\s/]+/y) !== '' || /["']/.test(text.charAt(start - 1))
  if (!isApart || ['', '>', '`'].includes(cursor.next)) return undefined

  const name = (cursor.take(/=/y) + cursor.take(/[^\s/=>]+/y)).toLowerCase()
  const nameEnd = cursor.index
  const value = readValue(cursor)
  return {name, value, start, end: value === undefined ? nameEnd : cursor.index}
}

function readValue(cursor: Cursor): string | undefined {
  cursor.take(whitespace)
  if (!cursor.take(/=+/y)) return undefined
  const gap = cursor.take(whitespace)
  if (cursor.next !== '"' && cursor.next !== "'") return cursor.take(/[^\s>`]+/y)

  const value = cursor.quoted()
  // Some authors part attributes with commas.
  if (value !== undefined) cursor.take(/,+/y)
  // A quote that stands apart and is never closed starts the next name.
  else if (gap) cursor.index--
  return value ?? (gap ? '' : undefined)
}
