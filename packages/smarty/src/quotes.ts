// Which way a quote faces follows from its two neighbours.
import {maskCharacter, matchAt, wordCharacter} from '@pymd/util'

export interface Quote {
  start: number
  closes: boolean
}

const anyQuote = /['"]/g
/** Nothing ends at these, so a quote after one has nothing to close. */
const leadIns = ` \t\r\n([{-${maskCharacter}`
const punctuation = '!"#$%\'()*+,-./:;<=>?@[\\]^`{|}~'

/** All straight quotes of a text, from left to right. */
export function findQuotes(text: string): Quote[] {
  const quotes: Quote[] = []
  /** A quote right after a pair, or after a quote that closed the text's start, starts anew. */
  let freshAt = 0

  for (let found = matchAt(anyQuote, text, 0); found; found = matchAt(anyQuote, text, next())) {
    const start = found.index
    const followsText = start !== freshAt && !leadIns.includes(text.charAt(start - 1))
    const opensPair = opensTwo(text, start)

    if (start === 0 && isStrayPunctuation(text, 1)) {
      // The quotation began before an element: `"*a*", b`.
      quotes.push({start, closes: true})
      freshAt = next()
    } else if (opensPair || (followsText && closesTwo(text, start))) {
      quotes.push({start, closes: !opensPair}, {start: start + 1, closes: !opensPair})
      if (!text.startsWith(`"''"`, start)) freshAt = next()
    } else {
      const hasText = followsText && !leavesNothing(text, quotes.at(-1), start)
      quotes.push({start, closes: closesAlone(text, start, hasText)})
    }
  }
  return quotes

  function next(): number {
    return (quotes.at(-1) as Quote).start + 1
  }
}

/** Whether the quote before this one leaves it no text to close, as the reference sees it. */
function leavesNothing(text: string, last: Quote | undefined, at: number): boolean {
  if (!last || at - last.start > 2) return false
  const span = text.slice(last.start, at + 1)
  if (span === '\'"') return true
  return last.closes && (span === "''" || span === '""' || /^'[s\s]"$/.test(span))
}

function closesAlone(text: string, at: number, followsText: boolean): boolean {
  if (isDecade(text, at)) return true
  if (opensWord(text, at)) return false
  if (isSpace(text, at + 1)) return isTakenSpace(text, at) ? followsText : true
  if (isPossessive(text, at)) return true
  // As in the reference, the first mark of `5'10"` opens.
  return followsText && !(text[at] === "'" && /\d/.test(text.charAt(at + 1)))
}

/** `"'` or `'"`, for a quotation in a quotation. */
function isPair(text: string, at: number): boolean {
  return text.startsWith('"\'', at) || text.startsWith('\'"', at)
}

function opensTwo(text: string, at: number): boolean {
  return isPair(text, at) && isWord(text, at + 2)
}

/** Of three quotes, the middle one pairs with the last if they open a word, or if it is single. */
function closesTwo(text: string, at: number): boolean {
  return isPair(text, at) && !opensTwo(text, at + 1) && !text.startsWith('\'"', at + 1)
}

/** Between a gap and a word. */
function opensWord(text: string, at: number): boolean {
  return (
    (isSpace(text, at - 1) || /--$|[–—]$/.test(text.slice(Math.max(0, at - 2), at))) &&
    isWord(text, at + 1)
  )
}

/** The one space in `' 'a` belongs to the quote that opens the word. */
function isTakenSpace(text: string, at: number): boolean {
  const other = text[at + 2]
  const mayTake = other === "'" || other === text[at]
  return mayTake && opensWord(text, at + 2) && !isDecade(text, at + 2)
}

/** The `'80s`. */
function isDecade(text: string, at: number): boolean {
  return /^'\d\ds$/.test(text.slice(at, at + 4)) && !followsWord(text, at)
}

function isPossessive(text: string, at: number): boolean {
  return text.startsWith("'s", at) && !isWord(text, at + 2)
}

/** A sign that starts no word, as the `(` of `(a` does. */
function isStrayPunctuation(text: string, at: number): boolean {
  const sign = text[at]
  if (sign === '_') return isWord(text, at + 1)
  return sign !== undefined && punctuation.includes(sign) && !isWord(text, at + 1)
}

function isSpace(text: string, at: number): boolean {
  return /\s/.test(text.charAt(at))
}

function followsWord(text: string, at: number): boolean {
  const [before = ''] = [...text.slice(Math.max(0, at - 2), at)].slice(-1)
  return isWord(before, 0)
}

/** Made at first use, as the classes of all scripts are slow to build. */
let anyWordCharacter: RegExp | undefined

function isWord(text: string, at: number): boolean {
  if (!(text.charCodeAt(at) > 0x7f)) return /\w/.test(text.charAt(at))
  anyWordCharacter ??= new RegExp(wordCharacter, 'uy')
  return matchAt(anyWordCharacter, text, at) !== null
}
