import {decodeReferences} from '@pymd/util'
import unidecode from 'unidecode'
import {toRegExp, toReplacement} from './patterns.js'
import type {GroupKind, Settings} from './settings.js'

export type Slugify = (text: string) => string

/** Where Python's Unidecode has moved on from the tables of this one. */
const newerSpellings: Record<string, string> = Object.fromEntries(
  'Є=Ie し=shi シ=shi ち=chi チ=chi つ=tsu っ=tsu ツ=tsu ッ=tsu ₹=Rs ₽=R ₴=UAH ₿=BTC'
    .split(' ')
    .map((pair) => pair.split('='))
)

function toAscii(character: string): string {
  return newerSpellings[character] ?? unidecode(character).replace(/^\[\?\] ?$/, '')
}

/** How the blog makes slugs of titles, or of the names of a kind of group. */
export function slugifier(settings: Settings, kind?: GroupKind): Slugify {
  const given =
    (kind && settings[`${kind}_REGEX_SUBSTITUTIONS`]) ?? settings.SLUG_REGEX_SUBSTITUTIONS
  const steps = given.map(([from, to]) => [toRegExp(from, 'gi'), toReplacement(to)] as const)

  return (text) => {
    const withoutTags = text
      .replace(/<[^<>]*>/g, '')
      .replace(/\s+/g, ' ')
      .trim()
    let slug = decodeReferences(withoutTags).normalize('NFKC')
    if (!settings.SLUGIFY_USE_UNICODE) slug = slug.replace(/\P{ASCII}/gu, toAscii)
    for (const [from, to] of steps) slug = slug.replace(from, to)
    return (settings.SLUGIFY_PRESERVE_CASE ? slug : slug.toLowerCase()).trim()
  }
}
