import type {LocaleData} from '@pymd/astro'
import {escapeHtml} from '../../feature/escape.js'

/** For each language, this page in it, or else its home page. `exists` knows the site's URLs. */
export function choicesAt(
  href: string,
  locales: LocaleData[],
  exists: (href: string) => boolean
): Array<{label: string; value: string; selected: boolean}> {
  const [own] = locales
    .filter((locale) => href.startsWith(locale.href))
    .sort((a, b) => b.href.length - a.href.length)
  const rest = href.slice(own?.href.length)
  return locales.map((locale) => ({
    label: escapeHtml(locale.name),
    value: locale.href + (exists(locale.href + rest) ? rest : ''),
    selected: locale === own
  }))
}
