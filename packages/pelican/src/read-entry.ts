/// <reference types="node" />
import {readFile, stat} from 'node:fs/promises'
import {join, posix} from 'node:path'
import type {Markdown} from '@pymd/markdown'
import {
  findLocale,
  formatDate,
  fromInstant,
  inZone,
  parseDate,
  toClock,
  toIso,
  type ZonedTime
} from '@pymd/site/dates'
import type {Addresses} from './addresses.js'
import type {Messages} from './messages.js'
import {headerMetadata, type Metadata, toList, toText} from './metadata.js'
import type {Settings} from './settings.js'
import type {Entry} from './types.js'

/** What all steps of loading one blog share. */
export interface Context {
  folder: string
  settings: Settings
  addresses: Addresses
  markdown: Markdown
  messages: Messages
  metadataOf(path: string): Metadata
}

/** Read an article or a page, with its links as they were written. Throws if it cannot be one. */
export async function readEntry(
  type: Entry['type'],
  path: string,
  context: Context
): Promise<Entry> {
  const {settings, addresses} = context
  const {html, metadata} = convert(
    await readFile(join(context.folder, path), 'utf8'),
    path,
    context
  )

  const title = toText(metadata.title)
  if (title === undefined) throw new Error('There is no `Title`')
  const zone = toText(metadata.timezone) ?? settings.TIMEZONE
  const read = (value: unknown): ZonedTime | undefined =>
    value === undefined ? undefined : inZone(parseDate(toText(value) ?? ''), zone)
  const fallback = await defaultDate(path, zone, context)
  const date = read(metadata.date) ?? fallback
  const modified =
    read(metadata.modified) ?? (settings.DEFAULT_DATE === 'fs' ? fallback : undefined)
  const status = readStatus(type, metadata, date, settings)

  const defaultLang = settings.DEFAULT_LANG.toLowerCase()
  const lang = toText(metadata.lang) ?? defaultLang
  const slug =
    toText(metadata.slug) ??
    addresses.slugify(settings.SLUGIFY_SOURCE === 'title' ? title : posix.parse(path).name)
  const category = toText(metadata.category) ?? ''
  const author = toText(metadata.author) ?? toList(metadata.authors)[0] ?? settings.AUTHOR ?? ''

  const kinds = {article: ['ARTICLE', 'DRAFT'], page: ['PAGE', 'DRAFT_PAGE']} as const
  const kind = kinds[type][status === 'draft' ? 1 : 0]
  const located = addresses.locate(
    lang === defaultLang ? kind : `${kind}_LANG`,
    {
      path,
      ...metadata,
      slug,
      lang,
      category: addresses.slugifyName.CATEGORY(category),
      author: addresses.slugifyName.AUTHOR(author)
    },
    {date: date ?? fromInstant(Date.now(), zone), modified}
  )

  return {
    type,
    path,
    ...located,
    slug,
    title,
    ...(date && {date: toIso(date), localeDate: showDate(date, lang, metadata, context)}),
    ...(modified && {modified: toIso(modified)}),
    tags: toList(metadata.tags),
    category,
    authors: toList(metadata.authors ?? [author]),
    lang,
    status,
    listed: status === 'published',
    translations: [],
    summary: '',
    html,
    metadata
  }
}

/** Whether a field of the header is Markdown. */
export function isFormatted(key: string, settings: Settings): boolean {
  return settings.FORMATTED_FIELDS.includes(key)
}

function convert(text: string, path: string, context: Context): {html: string; metadata: Metadata} {
  const {markdown, messages, settings} = context
  const html = markdown.convert(text, path)
  messages.list.push(...markdown.messages)
  const header = headerMetadata(
    markdown.meta,
    (key) => isFormatted(key, settings),
    // The empty line keeps a first `Note: …` from being a header.
    (value) => markdown.convert(`\n${value}`)
  )
  return {html, metadata: {...context.metadataOf(path), ...header}}
}

async function defaultDate(
  path: string,
  zone: string,
  {folder, settings}: Context
): Promise<ZonedTime | undefined> {
  const given = settings.DEFAULT_DATE
  if (!given) return undefined
  if (given === 'fs') return fromInstant(Math.floor((await stat(join(folder, path))).mtimeMs), zone)
  if (typeof given === 'string') return inZone(parseDate(given), zone)
  const clock = toClock(given)
  if (!clock) throw new Error('`DEFAULT_DATE` is not a date')
  return inZone({clock}, zone)
}

function readStatus(
  type: Entry['type'],
  metadata: Metadata,
  date: ZonedTime | undefined,
  settings: Settings
): Entry['status'] {
  const status = toText(metadata.status)?.toLowerCase() ?? 'published'
  if (status !== 'published' && status !== 'hidden' && status !== 'draft') {
    throw new Error(`\`Status\` is \`${status}\`, and not \`published\`, \`hidden\` or \`draft\``)
  }
  if (type === 'page' || status === 'draft') return status
  if (!date) throw new Error('There is no `Date`')
  return settings.WITH_FUTURE_DATES || Date.parse(toIso(date)) <= Date.now() ? status : 'draft'
}

function showDate(
  date: ZonedTime,
  lang: string,
  metadata: Metadata,
  {settings, addresses}: Context
): string {
  const given = toText(metadata.date_format) ?? settings.DATE_FORMATS[lang]
  return Array.isArray(given)
    ? formatDate(date, given[1], findLocale(given[0]))
    : formatDate(
        date,
        typeof given === 'string' ? given : settings.DEFAULT_DATE_FORMAT,
        addresses.locale
      )
}
