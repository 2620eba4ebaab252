import type {PythonFunctions} from '../plugin/about.js'
import {type Check, is, isRecord} from '../plugin/options.js'
import {normalizeText, slugify, slugifyUnicode} from './slug.js'

export type Slugify = (text: string, separator: string) => string

/** The settings of `pymdownx.slugs.slugify`. */
export interface SlugSettings {
  /** Which letters become lower case (default: `'none'`). */
  case?: 'none' | 'lower' | 'lower-ascii' | 'fold' | undefined
  /** Whether to percent-encode what is not ASCII (default: `false`). */
  percentEncode?: boolean | undefined
  /** The Unicode normal form (default: `'NFC'`). */
  normalize?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | undefined
}

/** A function, one of Python-Markdown's two, or the settings of PyMdown's. */
export type SlugifyOption = Slugify | 'ascii' | 'unicode' | SlugSettings

export const slugSchema: Record<keyof SlugSettings, Check> = {
  case: is.oneOf('none', 'lower', 'lower-ascii', 'fold'),
  percentEncode: is.boolean,
  normalize: is.oneOf('NFC', 'NFD', 'NFKC', 'NFKD')
}

const slugChecks = new Map(Object.entries(slugSchema))

export const isSlugifyOption: Check = is.either(is.syncFunction, is.oneOf('ascii', 'unicode'), {
  accepts: `an object with any of ${[...slugChecks].map(([name, {accepts}]) => `${name} (${accepts})`).join(', ')}`,
  test: (value) =>
    isRecord(value) &&
    Object.entries(value).every(
      ([name, given]) => given === undefined || slugChecks.get(name)?.test(given)
    )
})

/** The Python functions that a `slugify` option can name. */
export const slugifyFunctions: PythonFunctions = {
  'markdown.extensions.toc.slugify': 'ascii',
  'markdown.extensions.toc.slugify_unicode': 'unicode',
  'pymdownx.slugs.slugify': (keywords) => keywords,
  'pymdownx.slugs.uslugify': {case: 'lower'},
  'pymdownx.slugs.uslugify_encoded': {case: 'lower', percentEncode: true},
  'pymdownx.slugs.uslugify_cased': {},
  'pymdownx.slugs.uslugify_cased_encoded': {percentEncode: true},
  'pymdownx.slugs.gfm': {case: 'lower-ascii'},
  'pymdownx.slugs.gfm_encoded': {case: 'lower-ascii', percentEncode: true}
}

/** The function that a `slugify` option stands for. */
export function toSlugify(option: SlugifyOption): Slugify {
  if (typeof option === 'function') return option
  if (typeof option === 'string') return option === 'ascii' ? slugify : slugifyUnicode

  return (text, separator) => {
    const plain = withoutTags(normalizeText(text, option.normalize)).trim()
    const slug = cases[option.case ?? 'none'](plain)
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', () => separator)
    return option.percentEncode ? slug.replace(/[^\w./~-]+/g, percentEncode) : slug
  }
}

const cases: Record<NonNullable<SlugSettings['case']>, (text: string) => string> = {
  none: (text) => text,
  lower: (text) => text.toLowerCase(),
  'lower-ascii': (text) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase()),
  // Letter by letter, so that a final sigma folds like any other. The dotless i has no folding.
  fold: (text) =>
    text.replace(/[^ı]/gu, (letter) => letter.toLowerCase().toUpperCase().toLowerCase())
}

function withoutTags(text: string): string {
  // Without this cut, each `<` after the last `>` would be searched to the end.
  const end = text.lastIndexOf('>') + 1
  return text.slice(0, end).replace(/<[^>]*>/g, '') + text.slice(end)
}

function percentEncode(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`
  )
}
