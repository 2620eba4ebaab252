import {join, posix} from 'node:path'
import type {OutputContext, SourcePage} from '@pymd/site'
import {toIso} from '@pymd/site/dates'
import type {FeedAuthor, FeedEnclosure, FeedItem} from '@pymd/site/feeds'
import {titled} from '../../pages/titles.js'
import {decodePath, splitUrl} from '../../urls.js'
import {scalarText} from '../shared/material/header.js'
import {type DatedPage, valueAt} from './dated.js'
import type {Settings} from './options.js'
import {summaryOf} from './summary.js'

/** A page as an item. Its id is its address, without the parameters. */
export function toItem(
  {page, created, updated}: DatedPage,
  siteUrl: string,
  settings: Settings,
  context: OutputContext
): FeedItem {
  const {query, commentsPath} = settings
  const url = siteUrl + page.url
  const categories = settings.categoryKeys.flatMap((key) => namesIn(valueAt(page.meta, key)))
  return {
    id: url,
    url: query ? `${url}?${query}` : url,
    title: scalarText(page.meta.title) ?? titled(context.titleOf(page)).titleText,
    published: toIso(created),
    updated: toIso(updated),
    summaryHtml: summaryOf(page, url, settings, context),
    authors:
      (settings.usesBlog && page.details.post?.authors.map(({name, email}) => ({name, email}))) ||
      namesIn(page.meta.author ?? page.meta.authors).map(toAuthor),
    categories: [...new Set(categories)].sort(),
    comments: commentsPath && url + commentsPath,
    enclosure: imageOf(page, siteUrl, context)
  }
}

/** RSS writes a person as `email (name)`. */
export function toAuthor(text: string): FeedAuthor {
  const [, email, name = text] = /^([^\s@]+@[^\s@]+) \((.+)\)$/.exec(text) ?? []
  return {name, email}
}

function namesIn(value: unknown): string[] {
  return [value].flat().flatMap((each) => scalarText(each) || [])
}

const imageTypes = new Map([
  ['jpg', 'jpeg'],
  ['jfif', 'jpeg'],
  ['svg', 'svg+xml'],
  ...['apng', 'avif', 'bmp', 'gif', 'jpeg', 'png', 'webp'].map((name) => [name, name] as const)
])

/** A build never goes online, so the size of another site's image is not known. */
function imageOf(
  page: SourcePage,
  siteUrl: string,
  {files, config, exists, readBytes}: OutputContext
): FeedEnclosure | undefined {
  const given = scalarText(page.meta.image ?? page.meta.illustration)
  if (!given || !URL.canParse(given, siteUrl)) return undefined
  const {isExternal, path} = splitUrl(given)
  const type = `image/${imageTypes.get(posix.extname(path).slice(1).toLowerCase()) ?? 'jpeg'}`
  if (isExternal) return {url: new URL(given, siteUrl).href, type}

  const name = posix.join('.', decodePath(path))
  const file = files.get(posix.join(page.path, '..', name)) ?? files.get(name)
  const source = file && (file.sourcePath ?? join(config.docsDir, file.path))
  const length = source && exists(source) ? readBytes(source).length : undefined
  return {url: siteUrl + (file?.url ?? name), type, length}
}
