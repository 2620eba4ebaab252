import type {Feed, FeedAuthor, FeedItem} from './types.js'
import {lastChange, toRfc822, toUri} from './values.js'
import {empty, leaf, parent, xmlDocument} from './xml.js'

const attributes = {
  version: '2.0',
  'xmlns:atom': 'http://www.w3.org/2005/Atom',
  'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/'
}

/** Write a feed as RSS 2.0. */
export function toRss(feed: Feed): string {
  const title = leaf('title', feed.title)
  const link = leaf('link', toUri(feed.url))
  const channel = parent('channel', [
    title,
    link,
    leaf('description', feed.description ?? ''),
    feed.feedUrl &&
      empty('atom:link', {href: toUri(feed.feedUrl), rel: 'self', type: 'application/rss+xml'}),
    ...people('managingEditor', feed.authors),
    leaf('language', feed.language),
    leaf('copyright', feed.copyright),
    leaf('pubDate', toRfc822(feed.published)),
    leaf('lastBuildDate', toRfc822(lastChange(feed))),
    leaf('ttl', feed.ttl),
    leaf('generator', feed.generator),
    feed.image && parent('image', [leaf('url', toUri(feed.image)), title, link]),
    ...feed.items.map(item)
  ])
  return xmlDocument(parent('rss', [channel], attributes), feed.stylesheet)
}

function item(given: FeedItem): string {
  const {summaryHtml, contentHtml, enclosure, id = toUri(given.url)} = given
  return parent('item', [
    leaf('title', given.title),
    leaf('link', toUri(given.url)),
    leaf('guid', id, {isPermaLink: String(given.isPermalink ?? /^https?:/.test(id))}),
    leaf('pubDate', toRfc822(given.published ?? given.updated)),
    ...people('author', given.authors),
    leaf('description', summaryHtml ?? contentHtml),
    leaf('content:encoded', summaryHtml === undefined ? undefined : contentHtml),
    ...(given.categories ?? []).map((name) => leaf('category', name)),
    leaf('comments', toUri(given.comments)),
    enclosure &&
      empty('enclosure', {
        url: toUri(enclosure.url),
        type: enclosure.type,
        length: enclosure.length ?? 0
      })
  ])
}

/** RSS's own element takes one person, who must have an email address. */
function people(element: string, authors: readonly FeedAuthor[] = []): string[] {
  const [first] = authors
  return first?.email && authors.length === 1
    ? [leaf(element, `${first.email} (${first.name})`)]
    : authors.map(({name}) => leaf('dc:creator', name))
}
