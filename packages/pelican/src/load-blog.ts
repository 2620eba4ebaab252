/// <reference types="node" />
import {stat} from 'node:fs/promises'
import {posix, resolve} from 'node:path'
import {checkOptions, is} from '@pymd/util'
import {Addresses} from './addresses.js'
import {Links} from './links.js'
import {createMarkdown} from './markdown.js'
import {Messages} from './messages.js'
import {pathMetadata, toText} from './metadata.js'
import {compare, linkTranslations, sortEntries} from './order.js'
import {type Context, isFormatted, readEntry} from './read-entry.js'
import {type GroupKind, type PelicanSettings, toSettings} from './settings.js'
import {StaticFiles} from './static-files.js'
import {summarize} from './summary.js'
import type {Article, Blog, Entry, Group, Page} from './types.js'
import {findFiles} from './walk.js'

export interface LoadOptions {
  /** Where a relative `PATH` starts (default: the working folder). */
  cwd?: string | undefined
}

const markdownExtensions = ['md', 'markdown', 'mdown', 'mkd']
const otherExtensions = ['rst', 'htm', 'html']

/** Read a Pelican blog. `given` holds the settings of its `pelicanconf.py`. */
export async function loadBlog(
  given: Readonly<PelicanSettings> = {},
  options?: Readonly<LoadOptions> | null
): Promise<Blog> {
  const settings = toSettings(given)
  const {cwd = '.'} = checkOptions<LoadOptions>('loadBlog', {cwd: is.string}, options)
  const folder = resolve(cwd, settings.PATH)
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) {
    throw new Error(`loadBlog: \`PATH\` is ${folder}, which is not a folder`)
  }

  const messages = new Messages()
  const context: Context = {
    folder,
    settings,
    messages,
    addresses: new Addresses(settings),
    markdown: createMarkdown(settings, messages),
    metadataOf: pathMetadata(settings)
  }

  const sources = new Set<string>()
  const articles = await readEntries('article', sources, context)
  const pages = await readEntries('page', sources, context)
  const entries = [...articles, ...pages]

  const files = new StaticFiles(context, sources)
  const {STATIC_PATHS: paths, STATIC_EXCLUDES: excludes, IGNORE_FILES: ignores} = settings
  for (const path of await findFiles(folder, {paths, excludes, ignores})) files.add(path)
  resolveLinks(entries, files, context)

  const isOnline = ({status}: Entry): boolean => status !== 'draft'
  warnOfClashes([...entries.filter(isOnline), ...files.list], messages)
  return {
    folder,
    articles: articles.filter(isOnline) as Article[],
    pages: pages.filter(isOnline) as Page[],
    drafts: entries.filter((entry) => !isOnline(entry)),
    tags: groupBy('TAG', ({tags}) => tags),
    categories: groupBy('CATEGORY', ({category}) => [category]),
    authors: groupBy('AUTHOR', ({authors}) => authors),
    files: files.list,
    messages: messages.list
  }

  function groupBy(kind: GroupKind, namesOf: (entry: Entry) => string[]): Group[] {
    const groups = new Map<string, Group>()
    for (const article of articles.filter(({listed}) => listed)) {
      for (const name of namesOf(article)) {
        const slug = context.addresses.slugifyName[kind](name)
        const group = groups.get(slug) ?? {...context.addresses.group(kind, name), articles: []}
        groups.set(slug, group)
        if (group.articles.at(-1) !== article.path) group.articles.push(article.path)
      }
    }
    return [...groups.values()].sort((a, b) => compare(a.slug, b.slug))
  }
}

/** Read all articles or all pages, in their order, and note each file in `sources`. */
async function readEntries(
  type: Entry['type'],
  sources: Set<string>,
  context: Context
): Promise<Entry[]> {
  const {folder, messages, settings} = context
  const [own, other] =
    type === 'article' ? (['ARTICLE', 'PAGE'] as const) : (['PAGE', 'ARTICLE'] as const)
  const paths = await findFiles(folder, {
    paths: settings[`${own}_PATHS`],
    excludes: [...settings[`${own}_EXCLUDES`], ...settings[`${other}_PATHS`]],
    ignores: settings.IGNORE_FILES
  })

  const entries: Entry[] = []
  for (const path of paths) {
    const extension = posix.extname(path).slice(1)
    const isMarkdown = markdownExtensions.includes(extension)
    if (
      !(isMarkdown || otherExtensions.includes(extension)) ||
      settings.READERS[extension] === null
    )
      continue
    sources.add(path)
    try {
      if (isMarkdown) entries.push(await readEntry(type, path, context))
      else messages.leaveOut('unsupported-format', 'Only Markdown is read', path)
    } catch (error) {
      messages.leaveOut('invalid-file', (error as Error).message, path)
    }
  }

  linkTranslations(entries, settings[`${own}_TRANSLATION_ID`], settings.DEFAULT_LANG)
  return sortEntries(entries, settings[`${own}_ORDER_BY`])
}

function resolveLinks(entries: Entry[], files: StaticFiles, context: Context): void {
  const {settings} = context
  const links = new Links(context, entries, files)
  const siteRoot = settings.SITEURL.replace(/\/?$/, '/')
  const fieldsOf = ({metadata}: Entry): string[] =>
    Object.keys(metadata).filter(
      (key) => isFormatted(key, settings) && typeof metadata[key] === 'string'
    )

  for (const entry of entries) {
    const fields = fieldsOf(entry).map((key) => String(entry.metadata[key]))
    for (const html of [entry.html, ...fields]) links.collect(html, entry)
  }

  // The first link to a file settles its place, so originals go before translations and drafts.
  for (const entry of entries.toSorted((a, b) => Number(b.listed) - Number(a.listed))) {
    const {html, metadata, outputPath} = entry
    for (const key of fieldsOf(entry))
      metadata[key] = links.resolve(String(metadata[key]), entry, siteRoot)
    const relativeRoot = '../'.repeat(outputPath.split('/').length - 1) || './'
    entry.html = links.resolve(html, entry, settings.RELATIVE_URLS ? relativeRoot : siteRoot)
    // A summary is shown on other pages too, so its links are never relative.
    entry.summary =
      toText(metadata.summary) ?? links.resolve(summarize(html, settings), entry, siteRoot)
  }
}

function warnOfClashes(list: {path: string; outputPath: string}[], messages: Messages): void {
  const owners = new Map<string, string>()
  for (const {path, outputPath} of list) {
    const owner = outputPath && owners.get(outputPath)
    if (owner)
      messages.warn('duplicate-output', `\`${owner}\` is saved as \`${outputPath}\` too`, path)
    else owners.set(outputPath, path)
  }
}
