/**
 * A feed as plain data. Strings are text, but for `summaryHtml` and `contentHtml`. Dates are ISO
 * 8601 with an offset, which is kept. A format leaves out what it has no place for.
 */
export interface Feed {
  title: string
  /** The site's address. */
  url: string
  /** The feed's own address. */
  feedUrl?: string | undefined
  /** The default is `url`. */
  id?: string | undefined
  description?: string | undefined
  /** Such as `en` or `pt-BR`. */
  language?: string | undefined
  published?: string | undefined
  /** The default is the latest date of an item. */
  updated?: string | undefined
  authors?: readonly FeedAuthor[] | undefined
  copyright?: string | undefined
  generator?: string | undefined
  /** The address of a logo. */
  image?: string | undefined
  /** For how many minutes a reader may keep the feed. */
  ttl?: number | undefined
  /** The address of an XSL or CSS file that shows the feed in a browser. */
  stylesheet?: string | undefined
  items: readonly FeedItem[]
}

export interface FeedItem {
  title: string
  url: string
  /** Readers tell by it what they have seen, so it is written as given. The default is `url`. */
  id?: string | undefined
  /** Whether `id` is an address of the item. By default it is if it starts with `http`. */
  isPermalink?: boolean | undefined
  published?: string | undefined
  /** The default is `published`. */
  updated?: string | undefined
  summaryHtml?: string | undefined
  contentHtml?: string | undefined
  authors?: readonly FeedAuthor[] | undefined
  categories?: readonly string[] | undefined
  enclosure?: FeedEnclosure | undefined
  /** The address of the item's comments. */
  comments?: string | undefined
}

export interface FeedAuthor {
  name: string
  email?: string | undefined
  url?: string | undefined
}

/** A file that goes with an item, such as its image. */
export interface FeedEnclosure {
  url: string
  /** Its media type, such as `image/png`. */
  type: string
  /** Its size in bytes, if that is known. */
  length?: number | undefined
}
