/// <reference types="node" />
import {posix} from 'node:path'
import {toText} from './metadata.js'
import type {Settings} from './settings.js'
import type {Entry} from './types.js'

type Key = string | number

function fieldOf(entry: Entry, name: string): Key {
  if (name === 'basename') return posix.basename(entry.path)
  if (name === 'date' || name === 'modified')
    return Date.parse(entry[name] ?? '') || Number.MAX_VALUE
  return toText(name === 'slug' || name === 'lang' ? entry[name] : entry.metadata[name]) ?? ''
}

export function compare(a: Key, b: Key): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Sort by `ARTICLE_ORDER_BY` or `PAGE_ORDER_BY`, and in a tie by slug. */
export function sortEntries(entries: Entry[], order: Settings['PAGE_ORDER_BY']): Entry[] {
  const name = typeof order === 'string' ? order.replace(/^reversed-/, '') : ''
  const direction = typeof order === 'string' && name !== order ? -1 : 1
  const keyOf = typeof order === 'string' ? (entry: Entry) => fieldOf(entry, name) : order
  return entries.toSorted(
    (a, b) => direction * compare(keyOf(a), keyOf(b)) || compare(a.slug, b.slug)
  )
}

/** Tie together the entries that share the fields of `id`, and list only the originals. */
export function linkTranslations(
  entries: Entry[],
  id: Settings['PAGE_TRANSLATION_ID'],
  defaultLang: string
): void {
  if (!id) return
  const families = new Map<string, Entry[]>()
  for (const entry of entries) {
    const key = JSON.stringify([entry.status, ...[id].flat().map((name) => fieldOf(entry, name))])
    families.set(key, [...(families.get(key) ?? []), entry])
  }

  const prefer = (list: Entry[], test: (entry: Entry) => boolean): Entry[] =>
    list.some(test) ? list.filter(test) : list
  for (const family of families.values()) {
    const unmarked = prefer(family, ({metadata}) =>
      /^false$/i.test(toText(metadata.translation) ?? 'false')
    )
    const originals = prefer(unmarked, ({lang}) => lang === defaultLang.toLowerCase())
    for (const entry of family) {
      entry.listed &&= originals.includes(entry)
      entry.translations = family
        .filter((other) => other !== entry)
        .map(({lang, url}) => ({lang, url}))
    }
  }
}
