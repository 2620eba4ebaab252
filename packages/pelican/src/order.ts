/// <reference types="node" />
import {posix} from 'node:path'
import type {Context} from './context.js'
import {toText} from './metadata.js'
import type {Settings} from './settings/types.js'
import type {Entry} from './types.js'

type Key = string | number
type OrderSetting = `${'ARTICLE' | 'PAGE'}_ORDER_BY`

/** A field of an entry, by the name that it has in Pelican. */
function fieldOf(entry: Entry, name: string): Key | undefined {
  switch (name) {
    case 'basename':
      return posix.basename(entry.path)
    case 'source_path':
    case 'relative_source_path':
      return entry.path
    case 'save_as':
      return entry.outputPath
    case 'locale_date':
      return entry.localeDate
    case 'date':
    case 'modified':
      return entry[name] ? Date.parse(entry[name]) : undefined
    case 'slug':
    case 'lang':
    case 'url':
    case 'status':
      return entry[name]
    case 'author':
      return entry.authors[0]
    default:
      return Object.hasOwn(entry.metadata, name) ? toText(entry.metadata[name]) : undefined
  }
}

export function compare(a: Key, b: Key): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Sort as the setting says, and in a tie by slug. */
export function sortBySetting(entries: Entry[], setting: OrderSetting, context: Context): Entry[] {
  return reorder(
    entries.toSorted((a, b) => compare(a.slug, b.slug)),
    setting,
    context
  )
}

/** Ties keep their order. As in Pelican, all do if a listed entry lacks the field. */
export function reorder(
  entries: Entry[],
  setting: OrderSetting,
  {addresses, messages, settings}: Context
): Entry[] {
  const order = settings[setting]
  if (!order) return entries
  const name = typeof order === 'string' ? order.replace(/^reversed-/, '') : ''
  const direction = typeof order === 'string' && name !== order ? -1 : 1
  const slugify =
    name === 'category'
      ? addresses.slugifyName.CATEGORY
      : name === 'author' && addresses.slugifyName.AUTHOR
  const keyed = entries.map((entry) => {
    const key = typeof order === 'string' ? fieldOf(entry, name) : order(entry)
    return {entry, key: slugify && key ? slugify(String(key)) : key}
  })

  const lacking = keyed.find(({entry, key}) => entry.listed && key === undefined)
  if (lacking) {
    const reason = `\`${setting}\` needs \`${name}\`, which is not given, so all are in the order of their slugs`
    messages.warn('missing-field', reason, lacking.entry.path)
    return entries
  }
  const last = name === 'date' || name === 'modified' ? Number.MAX_VALUE : ''
  return keyed
    .sort((a, b) => direction * compare(a.key ?? last, b.key ?? last))
    .map(({entry}) => entry)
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
