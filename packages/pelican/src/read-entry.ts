/// <reference types="node" />
import {join, posix} from 'node:path'
import {fromInstant, toInstant, toIso, type ZonedTime} from '@pymd/site/dates'
import {hasForeignScheme} from './addresses.js'
import type {Context} from './context.js'
import type {Content, Converted} from './converter.js'
import {readDates, showDate} from './dates.js'
import {headerMetadata, type Metadata, toList, toText} from './metadata.js'
import type {Settings} from './settings/types.js'
import type {Entry} from './types.js'

/** An entry whose `html`, `summary` and formatted fields wait for their links. */
export interface Source {
  entry: Entry
  content: Content
  fields: Map<string, Content>
}

const kinds = {article: ['ARTICLE', 'DRAFT'], page: ['PAGE', 'DRAFT_PAGE']} as const

/** Make an article or a page of a file, unless it says to skip it. Throws if it cannot be one. */
export function readEntry(
  type: Entry['type'],
  path: string,
  converted: Converted,
  context: Context
): Source | undefined {
  const {settings, addresses} = context
  const {metadata, fields} = readHeader(path, converted.meta, context)
  if (toText(metadata.status)?.toLowerCase() === 'skip') return undefined
  context.messages.list.push(...converted.messages)

  const title = toText(metadata.title)
  if (title === undefined) throw new Error('There is no `Title`')
  const {date, modified} = readDates(metadata, join(context.folder, path), settings)
  const status = readStatus(type, metadata, date, settings)

  const defaultLang = settings.DEFAULT_LANG.toLowerCase()
  const lang = toText(metadata.lang) ?? defaultLang
  const slug =
    toText(metadata.slug) ??
    addresses.slugify(settings.SLUGIFY_SOURCE === 'title' ? title : posix.parse(path).name)
  const category = toText(metadata.category) ?? ''
  const author = toText(metadata.author) ?? toList(metadata.authors)[0] ?? settings.AUTHOR ?? ''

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
    {date: date ?? fromInstant(Date.now(), settings.TIMEZONE), modified}
  )

  const entry: Entry = {
    type,
    path,
    ...located,
    slug,
    title,
    ...(date && {
      date: toIso(date),
      localeDate: showDate(date, lang, metadata, settings, addresses.locale)
    }),
    ...(modified && {modified: toIso(modified)}),
    tags: toList(metadata.tags),
    category,
    authors: toList(metadata.authors ?? [author]),
    lang,
    status,
    listed: status === 'published',
    translations: [],
    summary: '',
    html: '',
    metadata
  }
  return {entry, content: converted.content, fields}
}

function readHeader(
  path: string,
  meta: Converted['meta'],
  {converter, messages, metadataOf, settings}: Context
): Pick<Source, 'fields'> & {metadata: Metadata} {
  const fields = new Map<string, Content>()
  function format(key: string, text: string): string {
    // The empty line keeps a first `Note: …` from being a header.
    const {content} = converter.convert(`\n${text}`)
    fields.set(key, content)
    return content(() => undefined)
  }
  const header = headerMetadata(meta, (key) => settings.FORMATTED_FIELDS.includes(key), format)
  const metadata = {...metadataOf(path), ...header}

  // A summary is shown as HTML wherever it comes from, so a sanitizer must see it.
  const summary = toText(metadata.summary)
  if (summary && converter.isGuarded && !fields.has('summary')) format('summary', summary)
  if (hasForeignScheme(toText(metadata.url) ?? '')) {
    messages.warn(
      'invalid-url',
      `\`URL: ${metadata.url}\` is not an address on the web, and is ignored`,
      path
    )
    delete metadata.url
  }
  return {metadata, fields}
}

function readStatus(
  type: Entry['type'],
  metadata: Metadata,
  date: ZonedTime | undefined,
  settings: Settings
): Entry['status'] {
  const status = toText(metadata.status)?.toLowerCase() ?? 'published'
  if (status !== 'published' && status !== 'hidden' && status !== 'draft') {
    throw new Error(
      `\`Status\` is \`${status}\`, and not \`published\`, \`hidden\`, \`draft\` or \`skip\``
    )
  }
  if (type === 'page' || status === 'draft') return status
  if (!date) throw new Error('There is no `Date`')
  return settings.WITH_FUTURE_DATES || toInstant(date) <= Date.now() ? status : 'draft'
}
