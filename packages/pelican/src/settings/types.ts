import type {Extension} from '@pymd/markdown'
import type {Entry} from '../types.js'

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

type ContentKind = `${'ARTICLE' | 'DRAFT' | 'PAGE' | 'DRAFT_PAGE'}${'' | '_LANG'}`
export type GroupKind = 'TAG' | 'CATEGORY' | 'AUTHOR'
export type PeriodKind = `${'YEAR' | 'MONTH' | 'DAY'}_ARCHIVE`
export type OverviewKind = 'INDEX' | 'TAGS' | 'CATEGORIES' | 'AUTHORS' | 'ARCHIVES'
export type Kind = ContentKind | GroupKind | PeriodKind | OverviewKind | 'STATIC'
export type FeedKind = 'FEED' | 'FEED_ALL' | `${GroupKind | 'TRANSLATION'}_FEED`
export type Addresses = Record<
  `${Kind}_${'URL' | 'SAVE_AS'}` | `${FeedKind}_${'ATOM' | 'RSS'}${'' | '_URL'}`,
  string | false | null
>

/** The settings that we read. They mean what they do in Pelican. */
export interface KnownSettings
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
  INTRASITE_LINK_REGEX: Pattern
  OUTPUT_SOURCES: boolean
  OUTPUT_SOURCES_EXTENSION: string

  SITEURL: string
  SITENAME: string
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

  DIRECT_TEMPLATES: readonly string[]
  PAGINATED_TEMPLATES: Readonly<Record<string, number | false | null>>
  DEFAULT_PAGINATION: number | boolean | null
  DEFAULT_ORPHANS: number
  PAGINATION_PATTERNS: readonly (readonly [firstPage: number, url: string, saveAs: string])[]
  NEWEST_FIRST_ARCHIVES: boolean
  REVERSE_CATEGORY_ORDER: boolean

  FEED_DOMAIN: string | null
  FEED_MAX_ITEMS: number | '' | false | null
  FEED_APPEND_REF: boolean
  RSS_FEED_SUMMARY_ONLY: boolean
}

/** The others belong to a theme or a plugin. */
export type Settings = KnownSettings & Readonly<Record<Uppercase<string>, unknown>>

/** As in `pelicanconf.py`, other names in capitals are allowed: they belong to the theme. */
export type PelicanSettings = {[Name in keyof KnownSettings]?: KnownSettings[Name] | undefined} & {
  /** The path of `pelicanconf.py`. The settings beside it win over the file's. */
  config?: string | undefined
  /** The file that is read over `config`, or `false` (default: `publishconf.py` beside it). */
  publishConfig?: string | false | undefined
  [other: Uppercase<string>]: unknown
}
