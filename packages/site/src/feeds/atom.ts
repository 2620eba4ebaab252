import type {Feed, FeedAuthor, FeedItem} from './types.js'
import {lastChange, toRfc3339, toUri} from './values.js'
import {empty, leaf, parent, xmlDocument} from './xml.js'

/** Write a feed as Atom (RFC 4287). */
export function toAtom(feed: Feed): string {
  const updated = lastChange(feed)
  // Each entry must have an author, or else the feed.
  const needsAuthor = !feed.authors?.length && feed.items.some(({authors}) => !authors?.length)
  const children = [
    leaf('title', feed.title),
    leaf('subtitle', feed.description || undefined),
    link('alternate', feed.url),
    link('self', feed.feedUrl),
    leaf('id', feed.id ?? toUri(feed.url)),
    leaf('updated', toRfc3339(updated)),
    ...(needsAuthor ? [{name: feed.title}] : (feed.authors ?? [])).map(author),
    leaf('rights', feed.copyright),
    leaf('generator', feed.generator),
    leaf('logo', toUri(feed.image)),
    ...feed.items.map((item) => entry(item, updated))
  ]
  const attributes = {xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': feed.language}
  return xmlDocument(parent('feed', children, attributes), feed.stylesheet)
}

function entry(item: FeedItem, feedUpdated: string): string {
  const {enclosure} = item
  return parent('entry', [
    leaf('title', item.title),
    link('alternate', item.url),
    leaf('id', item.id ?? toUri(item.url)),
    leaf('published', toRfc3339(item.published)),
    leaf('updated', toRfc3339(item.updated ?? item.published ?? feedUpdated)),
    ...(item.authors ?? []).map(author),
    leaf('summary', item.summaryHtml, {type: 'html'}),
    leaf('content', item.contentHtml, {type: 'html'}),
    ...(item.categories ?? []).map((term) => empty('category', {term})),
    link('enclosure', enclosure?.url, {type: enclosure?.type, length: enclosure?.length}),
    link('replies', item.comments, {type: 'text/html'})
  ])
}

function link(rel: string, url: string | undefined, rest: object = {}): string {
  return url === undefined ? '' : empty('link', {href: toUri(url), rel, ...rest})
}

function author({name, email, url}: FeedAuthor): string {
  return parent('author', [leaf('name', name), leaf('email', email), leaf('uri', toUri(url))])
}
