import {findLanguage, tokenize} from '@pymd/highlighter'
import type {Element} from 'hast'
import {type Edit, languageOf, linesOf} from '../code/block.js'

/** `extra.annotate`: for a language, the classes of further tokens that may hold markers. */
export type ExtraTokens = Map<string, unknown>

/** The marker for a number, if the list has such an item. */
export type MakeMarker = (number: number) => Element | undefined

const marker = /\((\d+)\)(!?)/g

/** The markers in a block's comments. One with `!` takes the place of its whole comment. */
export function markersIn(code: Element, makeMarker: MakeMarker, extra: ExtraTokens): Edit[] {
  const lines = linesOf(code)
  const name = languageOf(code) ?? ''
  if (!lines.some((line) => line.search(marker) >= 0)) return []
  const selectors = ['.c', '.c1', '.cm', extra.get(name)].flat()

  return commentsOf(lines, name, selectors).flatMap(({line, start, text}) => {
    const found = [...text.matchAll(marker)].flatMap(({0: whole, 1: number, 2: strips, index}) => {
      const node = makeMarker(Number(number))
      return node
        ? {line, start: start + index, end: start + index + whole.length, node, strips}
        : []
    })
    const only = found.find(({strips}) => strips)
    return only ? {...only, start: start + text.search(/\S/), end: start + text.length} : found
  })
}

interface Comment {
  line: number
  start: number
  text: string
}

function commentsOf(lines: string[], name: string, selectors: unknown[]): Comment[] {
  const language = findLanguage(name)
  if (!language) return name ? lines.flatMap(guessComment) : []

  const comments: Comment[] = []
  const tokens = tokenize(lines.join('\n'), language, {startinline: true})
  for (const [line, parts] of tokens.entries()) {
    let start = 0
    for (const {type, value: text} of parts) {
      if (selectors.includes(`.${type}`)) comments.push({line, start, text})
      start += text.length
    }
  }
  return comments
}

/** Pygments may know a language that we do not. Its comments likely start as most do. */
function guessComment(text: string, line: number): Comment[] {
  const start = text.search(/(?<!\S)(?:#|\/[/*]|--|;|%|<!--)/)
  return start < 0 ? [] : [{line, start, text: text.slice(start)}]
}
