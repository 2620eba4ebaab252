// The option `languages`: a list since version 1 of the plugin, and a map before.
import type {PluginOptions} from '@pymd/site'
import {isRecord} from '@pymd/util'

export interface Entry {
  locale: string
  name: string
  isDefault: boolean
  isBuilt: boolean
  navTranslations: Array<[string, string]>
  own: PluginOptions
}

export function entriesOfList(options: PluginOptions): Entry[] {
  const entries = options.sections('languages').map((own) => ({
    ...entryOf(own.text('locale'), own),
    isDefault: own.flag('default') ?? false,
    navTranslations: pairsOf(own, 'nav_translations')
  }))
  const seen = new Set<string>()
  for (const {locale, own} of entries.filter(({isBuilt}) => isBuilt)) {
    if (seen.has(locale)) own.refuse('locale', 'listed once')
    seen.add(locale)
  }
  return entries
}

export function entriesOfMap(options: PluginOptions): Entry[] {
  const defaultLocale =
    options.text('default_language') ?? options.refuse('default_language', 'a code such as `en`')
  const languages = options.section('languages')
  const translations = options.section('nav_translations')
  // The entry `default` only names the default language.
  const locales = Object.keys(languages.values).filter((locale) => locale !== 'default')

  return [...new Set([defaultLocale, ...locales])].map((locale) => {
    const isListed = locales.includes(locale)
    const key = isListed ? locale : 'default'
    const value = languages.values[key]
    // A language that is only a name has no options.
    const entry = entryOf(locale, languages.section(isRecord(value) ? key : ''))
    return {
      ...entry,
      ...(typeof value === 'string' && {name: value}),
      isDefault: locale === defaultLocale,
      isBuilt: isListed && entry.isBuilt,
      navTranslations: pairsOf(translations, locale)
    }
  })
}

function entryOf(
  locale: string | undefined,
  own: PluginOptions
): Omit<Entry, 'isDefault' | 'navTranslations'> {
  // The code becomes the name of a folder.
  if (!locale || !/^[\w-]+$/.test(locale)) return own.refuse('locale', 'a code such as `pt_BR`')
  // The locale `null` is an entry of Material's language picker, and no language.
  const isBuilt = locale !== 'null' && (own.flag('build') ?? true)
  return {locale, name: own.text('name') ?? locale, isBuilt, own}
}

/** Translations are a map, or a list of maps. */
export function pairsOf(options: PluginOptions, key: string): Array<[string, string]> {
  const maps = Array.isArray(options.values[key]) ? options.sections(key) : [options.section(key)]
  return maps.flatMap((map) =>
    Object.keys(map.values).map((from): [string, string] => [from, map.text(from) ?? from])
  )
}
