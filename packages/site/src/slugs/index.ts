import {decodeReferences} from '@pymd/util'
import unidecode from 'unidecode'

export interface SlugOptions {
  /** Replacements, made in turn. The default keeps words, and joins them with hyphens. */
  substitutions?: readonly (readonly [pattern: RegExp, replacement: string])[] | undefined
  /** Whether letters outside ASCII stay. By default `é` becomes `e`, and `ж` becomes `zh`. */
  keepUnicode?: boolean | undefined
  keepCase?: boolean | undefined
}

/** The default `substitutions`. */
export const joinWords = [
  [/[^-_\s\p{L}\p{N}]+/gu, ''],
  [/^\s+|(?<!\s)\s+$/g, ''],
  [/(?:\s|-)+/g, '-']
] as const

/** Where Python's Unidecode has moved on from the tables of this one. */
const newerSpellings: Record<string, string> = Object.fromEntries(
  'Є=Ie し=shi シ=shi ち=chi チ=chi つ=tsu っ=tsu ツ=tsu ッ=tsu ₹=Rs ₽=R ₴=UAH ₿=BTC'
    .split(' ')
    .map((pair) => pair.split('='))
)

function toAscii(character: string): string {
  return newerSpellings[character] ?? unidecode(character).replace(/^\[\?\] ?$/, '')
}

/** Turn a title, which may be HTML, into a part of a URL. */
export function toSlug(title: string, options: SlugOptions = {}): string {
  const withoutTags = title
    .replace(/<[^<>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
  let slug = decodeReferences(withoutTags).normalize('NFKC')
  if (!options.keepUnicode) slug = slug.replace(/\P{ASCII}/gu, toAscii)
  for (const [from, to] of options.substitutions ?? joinWords) slug = slug.replace(from, to)
  return (options.keepCase ? slug : slug.toLowerCase()).trim()
}
