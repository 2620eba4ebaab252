import {entriesOf, mapOf} from '@pymd/markdown'
import {isRecord} from '@pymd/util'
import type {Options, SiteLanguage} from './options.js'

type Settings = Record<string, unknown>

/** The settings of `mkdocs.yml`, with those that a language has of its own. */
export function settingsIn(language: SiteLanguage, site: Settings, options: Options): Settings {
  const {extra, theme: ownTheme, ...replaced} = language.settings
  const theme = typeof site.theme === 'string' ? {name: site.theme} : site.theme
  const themeLanguage = options.setsThemeLanguage ? {language: language.locale} : {}
  return {
    ...site,
    ...replaced,
    ...(isRecord(extra) && {extra: merge(site.extra, extra)}),
    theme: merge(merge(theme ?? {name: 'mkdocs'}, themeLanguage), ownTheme ?? {})
  }
}

/** Maps merge, and so do lists of maps, such as a theme's palettes, item by item. */
function merge(base: unknown, own: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(own) && base.length === own.length) {
    return own.map((item, index) => merge(base[index], item))
  }
  if (!isRecord(base) || !isRecord(own)) return own
  const merged = entriesOf(own).map(
    ([key, value]) => [key, Object.hasOwn(base, key) ? merge(base[key], value) : value] as const
  )
  return mapOf([...entriesOf(base), ...merged])
}
