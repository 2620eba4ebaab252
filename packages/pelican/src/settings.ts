import type {Extension} from '@pymd/markdown'
import {checkZone} from '@pymd/site/dates'
import {type Check, checkOptions, describeValue, is, isRecord, type Schema} from '@pymd/util'
import type {Entry} from './types.js'

/** A regular expression, or one in Python's spelling. */
export type Pattern = string | RegExp
type Substitutions = readonly (readonly [pattern: Pattern, replacement: string])[]
type Order = string | ((entry: Entry) => string | number)

export interface MarkdownSetting {
  extensions?: readonly Extension[]
  /** These extensions are on too. */
  extension_configs?: Readonly<Record<string, object>>
  /** Any other option of `Markdown`. */
  [option: string]: unknown
}

/** The default address of each kind of thing, which is also where it is saved. */
const addresses = {
  ARTICLE: '{slug}.html',
  ARTICLE_LANG: '{slug}-{lang}.html',
  DRAFT: 'drafts/{slug}.html',
  DRAFT_LANG: 'drafts/{slug}-{lang}.html',
  PAGE: 'pages/{slug}.html',
  PAGE_LANG: 'pages/{slug}-{lang}.html',
  DRAFT_PAGE: 'drafts/pages/{slug}.html',
  DRAFT_PAGE_LANG: 'drafts/pages/{slug}-{lang}.html',
  STATIC: '{path}',
  CATEGORY: 'category/{slug}.html',
  TAG: 'tag/{slug}.html',
  AUTHOR: 'author/{slug}.html'
}

export type Kind = keyof typeof addresses
export type GroupKind = 'TAG' | 'CATEGORY' | 'AUTHOR'
type Addresses = Record<`${Kind}_${'URL' | 'SAVE_AS'}` | 'INDEX_SAVE_AS', string | false | null>

/** The settings that we read. They mean what they do in Pelican. */
export interface Settings
  extends Addresses,
    Record<`${GroupKind}_REGEX_SUBSTITUTIONS`, Substitutions | null> {
  PATH: string
  ARTICLE_PATHS: readonly string[]
  ARTICLE_EXCLUDES: readonly string[]
  PAGE_PATHS: readonly string[]
  PAGE_EXCLUDES: readonly string[]
  STATIC_PATHS: readonly string[]
  STATIC_EXCLUDES: readonly string[]
  STATIC_EXCLUDE_SOURCES: boolean
  IGNORE_FILES: readonly string[]
  /** Only `null` counts, which turns a file extension off. */
  READERS: Readonly<Record<string, unknown>>
  MARKDOWN: MarkdownSetting
  FORMATTED_FIELDS: string | readonly string[]
  TYPOGRIFY: boolean
  PLUGINS: readonly string[] | null

  SITEURL: string
  RELATIVE_URLS: boolean
  AUTHOR: string | null
  DEFAULT_LANG: string
  DEFAULT_CATEGORY: string
  USE_FOLDER_AS_CATEGORY: boolean
  DEFAULT_METADATA: Readonly<Record<string, unknown>>
  FILENAME_METADATA: Pattern | null
  PATH_METADATA: Pattern | null
  EXTRA_PATH_METADATA: Readonly<Record<string, Readonly<Record<string, unknown>>>>

  TIMEZONE: string
  LOCALE: string | readonly string[]
  DEFAULT_DATE: string | readonly number[] | null
  DEFAULT_DATE_FORMAT: string
  DATE_FORMATS: Readonly<Record<string, string | readonly [locale: string, format: string]>>
  WITH_FUTURE_DATES: boolean

  SLUGIFY_SOURCE: 'title' | 'basename'
  SLUGIFY_USE_UNICODE: boolean
  SLUGIFY_PRESERVE_CASE: boolean
  SLUG_REGEX_SUBSTITUTIONS: Substitutions
  SUMMARY_MAX_LENGTH: number | null
  SUMMARY_MAX_PARAGRAPHS: number | null
  SUMMARY_END_SUFFIX: string
  ARTICLE_ORDER_BY: Order
  PAGE_ORDER_BY: Order
  ARTICLE_TRANSLATION_ID: string | readonly string[] | false | null
  PAGE_TRANSLATION_ID: string | readonly string[] | false | null
}

/** As in `pelicanconf.py`, other names in capitals are allowed: they belong to the theme. */
export type PelicanSettings = {[Name in keyof Settings]?: Settings[Name] | undefined} & {
  [other: Uppercase<string>]: unknown
}

const orNull = (check: Check): Check => is.either(check, is.oneOf(null))
const orOff = (check: Check): Check => is.either(check, is.oneOf(false, null))
const object: Check = {accepts: 'an object', test: isRecord}
const strings = is.listOf(is.string)
const oneOrMore = is.either(is.string, strings)
const order = is.either(is.string, is.function)
const pattern = is.either(is.string, {
  accepts: 'a RegExp',
  test: (value) => value instanceof RegExp
})
const substitutions = is.listOf({
  accepts: '[pattern, replacement]',
  test: (value) => Array.isArray(value) && pattern.test(value[0]) && is.string.test(value[1])
})

type Table<Values> = {[Name in keyof Values]: [fallback: Values[Name], check: Check]}

const table: Table<Settings> = {
  ...(Object.fromEntries(
    Object.entries(addresses).flatMap(([kind, address]) =>
      ['URL', 'SAVE_AS'].map((part) => [`${kind}_${part}`, [address, orOff(is.string)]])
    )
  ) as Table<Addresses>),
  INDEX_SAVE_AS: ['index.html', orOff(is.string)],
  PATH: ['.', is.string],
  ARTICLE_PATHS: [[''], strings],
  ARTICLE_EXCLUDES: [[], strings],
  PAGE_PATHS: [['pages'], strings],
  PAGE_EXCLUDES: [[], strings],
  STATIC_PATHS: [['images'], strings],
  STATIC_EXCLUDES: [[], strings],
  STATIC_EXCLUDE_SOURCES: [true, is.boolean],
  IGNORE_FILES: [['.#*'], strings],
  READERS: [{}, object],
  MARKDOWN: [
    {
      extension_configs: {codehilite: {css_class: 'highlight'}, extra: {}, meta: {}},
      output_format: 'html5'
    },
    object
  ],
  FORMATTED_FIELDS: [['summary'], oneOrMore],
  TYPOGRIFY: [false, is.boolean],
  PLUGINS: [null, orNull(strings)],

  SITEURL: ['', is.string],
  RELATIVE_URLS: [false, is.boolean],
  AUTHOR: [null, orNull(is.string)],
  DEFAULT_LANG: ['en', is.string],
  DEFAULT_CATEGORY: ['misc', is.string],
  USE_FOLDER_AS_CATEGORY: [true, is.boolean],
  DEFAULT_METADATA: [{}, object],
  FILENAME_METADATA: [/(?<date>\d{4}(?:-\d\d){2})/, orNull(pattern)],
  PATH_METADATA: [null, orNull(pattern)],
  EXTRA_PATH_METADATA: [{}, is.mapOf(object)],

  TIMEZONE: ['UTC', is.string],
  LOCALE: [[], oneOrMore],
  DEFAULT_DATE: [null, orNull(is.either(is.string, is.listOf(is.integer(0))))],
  DEFAULT_DATE_FORMAT: ['%a %d %B %Y', is.string],
  DATE_FORMATS: [{}, is.mapOf(oneOrMore)],
  WITH_FUTURE_DATES: [true, is.boolean],

  SLUGIFY_SOURCE: ['title', is.oneOf('title', 'basename')],
  SLUGIFY_USE_UNICODE: [false, is.boolean],
  SLUGIFY_PRESERVE_CASE: [false, is.boolean],
  SLUG_REGEX_SUBSTITUTIONS: [
    [
      [/[^-_\s\p{L}\p{N}]+/u, ''],
      [/^\s+|\s+$/, ''],
      [/(?:\s|-)+/, '-']
    ],
    substitutions
  ],
  TAG_REGEX_SUBSTITUTIONS: [null, orNull(substitutions)],
  CATEGORY_REGEX_SUBSTITUTIONS: [null, orNull(substitutions)],
  AUTHOR_REGEX_SUBSTITUTIONS: [null, orNull(substitutions)],
  SUMMARY_MAX_LENGTH: [50, orNull(is.integer(0))],
  SUMMARY_MAX_PARAGRAPHS: [null, orNull(is.integer(0))],
  SUMMARY_END_SUFFIX: ['…', is.string],
  ARTICLE_ORDER_BY: ['reversed-date', order],
  PAGE_ORDER_BY: ['basename', order],
  ARTICLE_TRANSLATION_ID: ['slug', orOff(oneOrMore)],
  PAGE_TRANSLATION_ID: ['slug', orOff(oneOrMore)]
}

/** Check the settings that we read, and fill in Pelican's defaults. */
export function toSettings(given: PelicanSettings): Settings {
  if (!isRecord(given)) {
    throw new TypeError(
      `loadBlog: expected settings, such as {PATH: 'content'}, not ${describeValue(given)}`
    )
  }
  const misspelled = Object.keys(given).find((name) => name !== name.toUpperCase())
  if (misspelled) {
    throw new TypeError(`loadBlog: unknown setting \`${misspelled}\`; Pelican's are in capitals`)
  }

  const rows = Object.entries(table)
  const schema = Object.fromEntries(rows.map(([name, [, check]]) => [name, check]))
  const known = Object.fromEntries(Object.entries(given).filter(([name]) => name in table))
  const settings = {
    ...Object.fromEntries(rows.map(([name, [fallback]]) => [name, fallback])),
    ...checkOptions('loadBlog', schema as Schema<typeof known>, known)
  } as unknown as Settings

  try {
    checkZone(settings.TIMEZONE)
  } catch (error) {
    throw new TypeError(`loadBlog: \`TIMEZONE\`: ${(error as Error).message}`)
  }
  return settings
}
