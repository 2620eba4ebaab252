import {type FeedItem, toAtom, toRss} from '@pymd/site/feeds'
import {toLocated, underRoot} from './addresses.js'
import type {Context} from './context.js'
import type {Groups} from './groups.js'
import {type Metadata, toText} from './metadata.js'
import {compare, reorder} from './order.js'
import type {FeedKind, Settings} from './settings/types.js'
import {titleText} from './titles.js'
import type {Entry, Feed} from './types.js'

/** An entry's HTML for a feed, where links start at `SITEURL`. */
export type ForFeed = (entry: Entry) => Pick<Entry, 'html' | 'summary'>

/** The feed of each `*FEED*` setting. `published` are the articles and their translations. */
export function makeFeeds(
  published: Entry[],
  groups: Groups,
  forFeed: ForFeed,
  context: Context
): Feed[] {
  const {addresses, messages, settings} = context
  const listed = published.filter((entry) => entry.listed)
  const byPath = new Map(listed.map((entry) => [entry.path, entry]))
  const bySlug = (a: Entry, b: Entry): number => compare(a.slug, b.slug)
  const translations = published.filter((entry) => !entry.listed).sort(bySlug)
  const all = reorder([...listed, ...translations], 'ARTICLE_ORDER_BY', context)
  const feeds: Feed[] = []

  function add(
    kind: FeedKind,
    type: Feed['type'],
    name: string,
    entries: Entry[],
    fields: Metadata = {}
  ): void {
    for (const format of ['atom', 'rss'] as const) {
      const setting = `${kind}_${format === 'atom' ? 'ATOM' : 'RSS'}` as const
      if (!settings[setting]) continue
      try {
        const path = addresses.expand(setting, fields)
        const place = toLocated(addresses.expand(`${setting}_URL`, fields) || path, path)
        const items = entries
          .slice(0, settings.FEED_MAX_ITEMS ?? undefined)
          .map((entry) => toItem(entry, forFeed(entry), format, settings))
        const title = type === 'all' || type === 'language' ? '' : ` - ${name}`
        const text = (format === 'atom' ? toAtom : toRss)({
          title: titleText(settings.SITENAME + title),
          description: toText(settings.SITESUBTITLE),
          url: withSlash(settings.SITEURL),
          id: `${settings.SITEURL}/`,
          feedUrl: underRoot(withSlash(settings.FEED_DOMAIN ?? settings.SITEURL), place.url),
          items
        })
        feeds.push({type, name, format, ...place, text})
      } catch (error) {
        const reason = `The feed of \`${name}\` is left out: ${(error as Error).message}`
        if ('slug' in fields) messages.warn('invalid-name', reason, entries[0]?.path)
        else messages.atSetting(setting, 'invalid-setting', reason)
      }
    }
  }

  add('FEED', 'all', settings.SITENAME, listed)
  add('FEED_ALL', 'all', settings.SITENAME, all)
  const kinds = [
    ['CATEGORY_FEED', 'category', groups.categories],
    ['AUTHOR_FEED', 'author', groups.authors],
    ['TAG_FEED', 'tag', groups.tags]
  ] as const
  for (const [kind, type, members] of kinds) {
    for (const {name, slug, articles} of members) {
      add(
        kind,
        type,
        name,
        articles.flatMap((path) => byPath.get(path) ?? []),
        {slug}
      )
    }
  }
  for (const lang of new Set(all.map((entry) => entry.lang))) {
    add(
      'TRANSLATION_FEED',
      'language',
      lang,
      all.filter((entry) => entry.lang === lang),
      {lang}
    )
  }
  if (feeds.length > 0 && !settings.SITEURL && messages.places.size > 0) {
    messages.aboutSetting(
      'SITEURL',
      'invalid-setting',
      'is empty, so the links in feeds have no host'
    )
  }
  return feeds
}

function toItem(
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
    id: tagUri(link, entry.date ?? ''),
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

export function withSlash(url: string): string {
  return url.replace(/\/?$/, '/')
}
