import {decodeReferences, HtmlScanner} from '@pymd/util'
import type {Settings} from './settings/types.js'

const voidTags = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' ')
)

const wordCharacter = /^[\p{Letter}\p{Number}_]/u
/** Each letter of these scripts counts as a word, unless it continues one in another script. */
const unspaced = new RegExp(
  `[${['Han', 'Hangul', 'Hiragana', 'Katakana'].map((name) => `\\p{scx=${name}}`).join('')}]`,
  'u'
)

/** The start of an entry's HTML, for one without a `Summary`. */
export function summarize(html: string, settings: Settings): string {
  const {SUMMARY_MAX_LENGTH: words, SUMMARY_MAX_PARAGRAPHS: paragraphs} = settings
  const start = paragraphs === null ? html : paragraphsOf(html).slice(0, paragraphs).join('')
  return words === null
    ? start
    : words === 0
      ? ''
      : truncate(start, words, settings.SUMMARY_END_SUFFIX)
}

/** Tags are scanned, since an attribute of sanitized HTML may hold what looks like one. */
function paragraphsOf(html: string): string[] {
  const scanner = new HtmlScanner(html, new Set())
  const found: string[] = []
  let start: number | undefined
  for (let tag = scanner.next(0, true); tag; tag = scanner.next(scanner.after(tag), true)) {
    if (tag.name !== 'p') continue
    if (tag.kind === 'open' && tag.attributes.length === 0) start ??= tag.start
    if (tag.kind !== 'close' || start === undefined) continue
    found.push(html.slice(start, tag.end))
    start = undefined
  }
  return found
}

/** Cut HTML after a number of words, and close the tags that are open there. */
function truncate(html: string, limit: number, suffix: string): string {
  const scanner = new HtmlScanner(html, new Set())
  const open: string[] = []
  let left = limit
  let start = 0
  let isHighlighted = false

  for (let tag = scanner.next(0, true); ; tag = scanner.next(scanner.after(tag), true)) {
    const text = html.slice(start, tag?.start)
    // Pygments writes an apostrophe as a reference, which parts words.
    for (const end of wordEnds(isHighlighted ? text.replaceAll("'", ' ') : text)) {
      if (--left > 0) continue
      const closers = open.reverse().map((name) => `</${name}>`)
      return html.slice(0, start + end) + (suffix && ` ${suffix}`) + closers.join('')
    }
    if (!tag) return html

    if (tag.kind === 'open' && !voidTags.has(tag.name)) open.push(tag.name)
    else if (tag.kind === 'close' && open.includes(tag.name))
      open.length = open.lastIndexOf(tag.name)
    start = tag.end
    if (tag.name === 'pre') isHighlighted = html.startsWith('<span></span>', start)
  }
}

/** Where each word of a text ends. A reference to a letter is part of one, as in `caf&eacute;s`. */
function* wordEnds(text: string): Generator<number> {
  let isInWord = false
  for (const {0: written, index} of text.matchAll(/&#?\w+;|./gsu)) {
    const isReference = written.length > 2
    const character = isReference ? decodeReferences(written) : written
    const isLetter = wordCharacter.test(character)
    if (isInWord) {
      isInWord = isLetter || written === '-' || written === "'"
      if (!isInWord) yield index
    } else if (isLetter && unspaced.test(character)) {
      yield index + written.length
    } else {
      isInWord = isLetter
    }
  }
  if (isInWord) yield text.length
}
