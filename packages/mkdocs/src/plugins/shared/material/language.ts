import type {SiteConfig} from '@pymd/site'
import {isRecord} from '@pymd/util'

/** The language of the pages that are being loaded, such as `pt-BR`. */
export function languageOf({language, settings: {theme}}: SiteConfig): string {
  const named = language?.locale ?? (isRecord(theme) ? (theme.language ?? theme.locale) : undefined)
  // YAML reads Norwegian's code as a boolean.
  return named === false ? 'no' : String(named ?? 'en').replaceAll('_', '-')
}

/** A language as `Intl` takes it. One that it does not know gives English, on any machine. */
export function toLocale(language: string): string {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language.replaceAll('_', '-'))[0] ?? 'en'
  } catch {
    return 'en'
  }
}
