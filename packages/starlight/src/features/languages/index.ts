import {escapeText, isRecord} from '@pymd/util'
import {themeOf} from '../../config/settings.js'
import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'

const rightToLeft = /^(?:ar|ckb|dv|fa|he|ku|ps|ur|yi)\b/

/** The site's language and direction, or all its languages with their picker. */
export const languages: Feature = {
  name: 'languages',
  setup({site, data, own}) {
    if ('locales' in own) return undefined
    const theme = themeOf(site)
    if (site.locales.length < 2) {
      const root = localeOf(
        site.locales[0]?.locale ?? theme.language ?? theme.locale,
        theme.direction
      )
      const isDefault = root.lang === 'en' && root.dir === 'ltr'
      return isDefault ? undefined : {starlight: {locales: {root}}}
    }

    const all = site.locales.map(({locale, name, url, settings}, index) => {
      const {direction} = isRecord(settings.theme) ? settings.theme : theme
      // A direction for the whole site cannot be meant for each of its languages.
      const given = index === 0 || direction !== theme.direction ? direction : undefined
      // Starlight writes a label as HTML.
      const starlight = {...localeOf(locale, given), label: escapeText(name)}
      return {key: url.replace(/\/$/, '') || 'root', starlight, title: data.locales?.[index]?.title}
    })
    return {
      starlight: {
        defaultLocale: all[0]?.key,
        locales: Object.fromEntries(all.map(({key, starlight}) => [key, starlight])),
        title: Object.fromEntries(all.map(({starlight, title}) => [starlight.lang, title]))
      },
      components: {LanguageSelect: featureFile('languages', 'LanguageSelect.astro')}
    }
  }
}

function localeOf(code: unknown, direction: unknown): {label: string; lang: string; dir: string} {
  // Starlight's translations of Chinese are named by region.
  const tag = String(code)
    .replaceAll('_', '-')
    .replace(/^zh(-Hans)?$/i, 'zh-CN')
    .replace(/^zh-Hant$/i, 'zh-TW')
  const lang = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?$/i.test(tag) ? tag : 'en'
  const isGiven = direction === 'ltr' || direction === 'rtl'
  return {label: lang, lang, dir: isGiven ? direction : rightToLeft.test(lang) ? 'rtl' : 'ltr'}
}
