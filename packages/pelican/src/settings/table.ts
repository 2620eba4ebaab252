// The defaults are those that `pelican --print-settings` shows, but for `IGNORE_FILES`.
import {joinWords} from '@pymd/site/slugs'
import {type Check, is, isRecord} from '@pymd/util'
import type {Addresses, FeedKind, Kind, KnownSettings} from './types.js'

/** The default address of each kind of thing, which is also where it is saved. */
const addresses: Record<Kind, string> = {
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
  AUTHOR: 'author/{slug}.html',
  INDEX: 'index.html',
  TAGS: 'tags.html',
  CATEGORIES: 'categories.html',
  AUTHORS: 'authors.html',
  ARCHIVES: 'archives.html',
  YEAR_ARCHIVE: '',
  MONTH_ARCHIVE: '',
  DAY_ARCHIVE: ''
}

const feeds: Record<FeedKind, {ATOM?: string; RSS?: string}> = {
  FEED: {},
  FEED_ALL: {ATOM: 'feeds/all.atom.xml'},
  CATEGORY_FEED: {ATOM: 'feeds/{slug}.atom.xml'},
  AUTHOR_FEED: {ATOM: 'feeds/{slug}.atom.xml', RSS: 'feeds/{slug}.rss.xml'},
  TAG_FEED: {},
  TRANSLATION_FEED: {ATOM: 'feeds/all-{lang}.atom.xml'}
}

const addressRows = [
  ...Object.entries(addresses).flatMap(([kind, address]) => [
    [`${kind}_URL`, address],
    [`${kind}_SAVE_AS`, address]
  ]),
  ...Object.entries(feeds).flatMap(([kind, paths]) =>
    (['ATOM', 'RSS'] as const).flatMap((format) => [
      [`${kind}_${format}`, paths[format] ?? null],
      [`${kind}_${format}_URL`, null]
    ])
  )
]

const orNull = (check: Check): Check => is.either(check, is.oneOf(null))
const orOff = (check: Check): Check => is.either(check, is.oneOf(false, null))
const object: Check = {accepts: 'an object', test: isRecord}
const strings = is.listOf(is.string)
const oneOrMore = is.either(is.string, strings)
const order = is.either(is.string, is.syncFunction)
const pattern = is.either(is.string, {
  accepts: 'a RegExp',
  test: (value) => value instanceof RegExp
})
const substitutions = is.listOf({
  accepts: '[pattern, replacement]',
  test: (value) => Array.isArray(value) && pattern.test(value[0]) && is.string.test(value[1])
})
const paginationRule: Check = {
  accepts: '[first page, URL, file]',
  test: (value) =>
    Array.isArray(value) && Number.isInteger(value[0]) && [value[1], value[2]].every(is.string.test)
}

type Table<Values> = {[Name in keyof Values]: [fallback: Values[Name], check: Check]}

export const table: Table<KnownSettings> = {
  ...(Object.fromEntries(
    addressRows.map(([name, address]) => [name, [address, orOff(is.string)]])
  ) as Table<Addresses>),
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
  INTRASITE_LINK_REGEX: [/[{|](?<what>\w+)[|}]/, pattern],
  OUTPUT_SOURCES: [false, is.boolean],
  OUTPUT_SOURCES_EXTENSION: ['.text', is.string],

  SITEURL: ['', is.string],
  SITENAME: ['A Pelican Blog', is.string],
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
  SLUG_REGEX_SUBSTITUTIONS: [joinWords, substitutions],
  TAG_REGEX_SUBSTITUTIONS: [null, orNull(substitutions)],
  CATEGORY_REGEX_SUBSTITUTIONS: [null, orNull(substitutions)],
  AUTHOR_REGEX_SUBSTITUTIONS: [null, orNull(substitutions)],
  SUMMARY_MAX_LENGTH: [50, orNull(is.integer(0))],
  SUMMARY_MAX_PARAGRAPHS: [null, orNull(is.integer(0))],
  SUMMARY_END_SUFFIX: ['…', is.string],
  ARTICLE_ORDER_BY: ['reversed-date', order],
  PAGE_ORDER_BY: ['basename', order],
  ARTICLE_TRANSLATION_ID: ['slug', orOff(oneOrMore)],
  PAGE_TRANSLATION_ID: ['slug', orOff(oneOrMore)],

  DIRECT_TEMPLATES: [['index', 'tags', 'categories', 'authors', 'archives'], strings],
  PAGINATED_TEMPLATES: [
    {index: null, tag: null, category: null, author: null},
    is.mapOf(orOff(is.integer(0)))
  ],
  DEFAULT_PAGINATION: [false, orNull(is.either(is.integer(0), is.boolean))],
  DEFAULT_ORPHANS: [0, is.integer(0)],
  PAGINATION_PATTERNS: [
    [
      [1, '{name}{extension}', '{name}{extension}'],
      [2, '{name}{number}{extension}', '{name}{number}{extension}']
    ],
    is.listOf(paginationRule)
  ],
  NEWEST_FIRST_ARCHIVES: [true, is.boolean],
  REVERSE_CATEGORY_ORDER: [false, is.boolean],

  FEED_DOMAIN: [null, orNull(is.string)],
  FEED_MAX_ITEMS: [100, is.either(is.integer(0), is.oneOf('', false, null))],
  FEED_APPEND_REF: [false, is.boolean],
  RSS_FEED_SUMMARY_ONLY: [true, is.boolean]
}
