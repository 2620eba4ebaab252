import type {Language, PluginOptions} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {type Entry, entriesOfList, entriesOfMap, pairsOf} from './languages.js'

export interface SiteLanguage extends Language {
  /** The titles of the navigation, by their text in the default language. */
  navTranslations: Map<string, string>
  /** The titles of admonitions, by their type in lower case. */
  admonitionTranslations: Map<string, string>
  /** The settings of `mkdocs.yml` that differ in this language. */
  settings: Record<string, unknown>
}

export interface Options {
  /** Whether French is in `a.fr.md` or in `fr/a.md`. */
  structure: 'suffix' | 'folder'
  /** Whether a file of the default language stands in for its missing translation. */
  fallsBack: boolean
  /** Whether `theme.language` follows the language. */
  setsThemeLanguage: boolean
  /** The languages that are built, the default one first. */
  languages: [SiteLanguage, ...SiteLanguage[]]
  /** The codes of all languages that are listed, built or not. */
  listed: ReadonlySet<string>
  /** Before version 1, the default language was also published in its own folder, such as `en/`. */
  hasDefaultCopy: boolean
}

const settingsPerLanguage =
  'copyright extra nav site_author site_description site_name site_url theme'.split(' ')
const languageKeys =
  'admonition_translations build default fixed_link link locale name nav_translations'.split(' ')

export function readOptions(options: PluginOptions): Options {
  const isOld = isRecord(options.values.languages)
  options.allow([
    ...['docs_structure', 'languages', 'fallback_to_default', 'build_only_locale'],
    ...['reconfigure_material', 'reconfigure_search', 'material_alternate', 'search_reconfigure'],
    ...(isOld ? ['default_language', 'default_language_only', 'nav_translations'] : [])
  ])
  const structure = options.text('docs_structure') ?? 'suffix'
  if (structure !== 'suffix' && structure !== 'folder') {
    return options.refuse('docs_structure', '`suffix` or `folder`')
  }

  const entries = isOld ? entriesOfMap(options) : entriesOfList(options)
  const only = options.text('build_only_locale')
  const first = entries.find(({locale, isDefault}) => (only ? locale === only : isDefault))
  if (!first && only) return options.refuse('build_only_locale', 'the locale of one of `languages`')
  if (!first) return options.refuse('languages', 'a list in which one has `default: true`')
  const isAlone = Boolean(only) || options.flag('default_language_only') === true
  const others = isAlone ? [] : entries.filter((one) => one.isBuilt && one.locale !== first.locale)

  return {
    structure,
    fallsBack: options.flag('fallback_to_default') ?? true,
    setsThemeLanguage: options.flag('reconfigure_material') ?? true,
    languages: [toLanguage(first, ''), ...others.map((one) => toLanguage(one, `${one.locale}/`))],
    listed: new Set(entries.map(({locale}) => locale)),
    hasDefaultCopy: isOld && first.isBuilt && !isAlone
  }
}

function toLanguage({locale, name, own, navTranslations}: Entry, url: string): SiteLanguage {
  const admonitions = pairsOf(own, 'admonition_translations')
  const settings = Object.entries(own.values).filter(
    ([key, value]) => settingsPerLanguage.includes(key) && value !== null
  )
  own.allow([...languageKeys, ...settingsPerLanguage])
  return {
    ...{locale, name, url},
    navTranslations: new Map(navTranslations),
    admonitionTranslations: new Map(admonitions.map(([type, text]) => [type.toLowerCase(), text])),
    settings: Object.fromEntries(settings)
  }
}
