import type {FeedItem} from '@pymd/site/feeds'
import {underRoot, withSlash} from './addresses.js'
import type {Settings} from './settings/types.js'
import {titleText} from './titles.js'
import type {Entry, Feed} from './types.js'

/** An entry's HTML for a feed, where links start at `SITEURL`. */
export type ForFeed = (entry: Entry) => Pick<Entry, 'html' | 'summary'>

export function toItem(
  entry: Entry,
  {html, summary}: ReturnType<ForFeed>,
  format: Feed['format'],
  settings: Settings
): FeedItem {
  const link = linkTo(entry.url, settings)
  const texts =
    format === 'rss'
      ? {summaryHtml: settings.RSS_FEED_SUMMARY_ONLY ? summary : html}
      : {summaryHtml: summary === html ? undefined : summary, contentHtml: html}
  return {
    title: titleText(entry.title),
    url: settings.FEED_APPEND_REF ? `${link}?ref=feed` : link,
    // With `RELATIVE_URLS`, Pelican gives such a URL no host.
    id: tagUri(
      settings.RELATIVE_URLS && entry.url.startsWith('/') ? entry.url : link,
      entry.date ?? ''
    ),
    published: entry.date,
    updated: entry.modified,
    authors: entry.authors.map((name) => ({name})),
    categories: [entry.category, ...entry.tags].filter(Boolean),
    ...texts
  }
}

/** A URL that starts with a slash starts at the host, and not at `SITEURL`'s path. */
function linkTo(url: string, {SITEURL}: Settings): string {
  const host = /^(?:\w+:)?\/\/[^/]*/.exec(SITEURL)?.[0] ?? ''
  if (/^\/(?!\/)/.test(url)) return host + url
  const tidy = /^\w+:|^\/\//.test(url) ? url : url.replace(/(?<=^|\/)\.\/|(?<=\/)\/+/g, '')
  return underRoot(withSlash(SITEURL), tidy)
}

/** The id that Pelican gives, so that no subscriber gets an article twice. It has `None` for no host. */
function tagUri(link: string, date: string): string {
  const [, host, path = '', fragment] =
    /^(?:(?:\w+:)?\/\/(?:[^/@]*@)?([^/:?#]+)[^/?#]*)?([^?#]*)[^#]*(?:#(.+))?/s.exec(link) ?? []
  return `tag:${host?.toLowerCase() ?? 'None'},${date.slice(0, 10)}:${path}${fragment ? `/${fragment}` : ''}`
}
