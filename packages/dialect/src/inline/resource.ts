import {Cursor, floorIndex, indicesOf, runStart} from '@pymd/util'
import {insideAngles} from './angles.js'

type Range = [start: number, end: number]

/** The `(destination "title")` of a link. */
export interface Resource {
  destination: Range
  title?: Range
  end: number
}

const whitespace = /\s+/y

/** How many parentheses and quotes one resource may hold. It keeps unclosed ones linear. */
const maxMarks = 1000

/** As in CommonMark. */
const maxDepth = 32

/** Reads resources in one text. */
export class Resources {
  private marks: number[] | undefined

  constructor(private readonly text: string) {}

  at(start: number): Resource | undefined {
    if (this.text[start] !== '(') return undefined
    return this.angled(start + 1) ?? this.bare(start + 1)
  }

  /** A destination in angles may hold spaces, quotes and parentheses. */
  private angled(start: number): Resource | undefined {
    const cursor = new Cursor(this.text, start)
    cursor.take(whitespace)
    const url = cursor.next === '<' ? insideAngles(this.text, cursor.index) : undefined
    if (url === undefined) return undefined
    const destination: Range = [cursor.index + 1, cursor.index + 1 + url.length]
    cursor.index = destination[1] + 1

    cursor.take(whitespace)
    const from = cursor.index + 1
    const title = cursor.quoted()
    cursor.take(whitespace)
    if (!cursor.skip(')')) return undefined
    const resource = {destination, end: cursor.index}
    return title === undefined ? resource : {...resource, title: [from, from + title.length]}
  }

  /**
   * Parentheses balance until a quote opens a title, which then runs to a like quote before `)`.
   * If there is none, the quote was a part of the destination after all.
   */
  private bare(start: number): Resource | undefined {
    const {text} = this
    this.marks ??= indicesOf(/[()'"]/g, text)
    const first = floorIndex(this.marks, start - 1) + 1
    const last = Math.min(this.marks.length, first + maxMarks)
    const openQuotes = new Map<string, number>()
    let depth = 1
    let withoutTitle: Resource | undefined

    for (let mark = first; mark < last; mark++) {
      const index = this.marks[mark] as number
      const character = text[index] as string
      if (character === '(') {
        // After a quote, the reference counts either parenthesis as closing.
        depth += openQuotes.size === 0 ? 1 : -1
        if (depth > maxDepth) break
      } else if (character !== ')') {
        if (!openQuotes.has(character)) openQuotes.set(character, index)
      } else {
        const closing = runStart(text, ' ', index) - 1
        const opening = openQuotes.get(text.charAt(closing)) ?? closing
        if (opening < closing) {
          return {destination: [start, opening], title: [opening + 1, closing], end: index + 1}
        }
        if (--depth === 0) withoutTitle = {destination: [start, index], end: index + 1}
        if (depth === 0 && openQuotes.size === 0) break
      }
    }
    return withoutTitle
  }
}
