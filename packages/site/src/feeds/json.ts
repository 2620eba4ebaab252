import {decodeReferences, stripTags} from '@pymd/util'
import type {Feed, FeedAuthor, FeedItem} from './types.js'
import {toRfc3339, toUri} from './values.js'

/** Write a feed as JSON Feed 1.1. */
export function toJsonFeed(feed: Feed): string {
  const value = {
    version: 'https://jsonfeed.org/version/1.1',
    title: feed.title,
    home_page_url: toUri(feed.url),
    feed_url: toUri(feed.feedUrl),
    description: feed.description,
    icon: toUri(feed.image),
    authors: feed.authors?.map(author),
    language: feed.language,
    items: feed.items.map(item)
  }
  return `${JSON.stringify(value, undefined, 2)}\n`
}

function item(given: FeedItem): object {
  const {summaryHtml, contentHtml, enclosure} = given
  const isImage = enclosure?.type.startsWith('image/')
  return {
    id: given.id ?? toUri(given.url),
    url: toUri(given.url),
    title: given.title,
    content_html: contentHtml ?? summaryHtml ?? '',
    summary: contentHtml && summaryHtml ? decodeReferences(stripTags(summaryHtml)) : undefined,
    image: isImage ? toUri(enclosure?.url) : undefined,
    date_published: toRfc3339(given.published),
    date_modified: toRfc3339(given.updated),
    authors: given.authors?.map(author),
    tags: given.categories,
    attachments:
      enclosure && !isImage
        ? [{url: toUri(enclosure.url), mime_type: enclosure.type, size_in_bytes: enclosure.length}]
        : undefined
  }
}

function author({name, email, url}: FeedAuthor): object {
  return {name, url: toUri(url ?? (email && `mailto:${email}`))}
}
