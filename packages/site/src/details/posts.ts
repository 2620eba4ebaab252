import type {ShownDate} from './dates.js'

/** A name as plain text, with the URL of its page if it has one. */
export interface Label {
  name: string
  /** From the site's root, such as `blog/category/news/`, unless it has a scheme or starts with `/`. */
  url?: string
}

/** `url` is the author's profile in the blog, or else their own site. */
export interface Author extends Label {
  description?: string
  /** The URL of a picture, in the same form as `url`. */
  avatar?: string
  email?: string
}

/** An entry of a post's `links`. */
export interface RelatedLink extends Label {
  children?: RelatedLink[]
}

export interface Post {
  created: ShownDate
  updated?: ShownDate
  authors: Author[]
  categories: Label[]
  /** `text` is in the site's language: `5 min`. */
  readingTime?: {minutes: number; text: string}
  isPinned: boolean
  isDraft: boolean
  /** The header's `links`, below a name for them in the site's language. */
  related?: RelatedLink
  /** The blog's first page. */
  blog: Label
  /** The posts below and above this one in the blog's list. */
  older?: Label
  newer?: Label
}

export interface FeedLink extends Required<Label> {
  /** Its media type, such as `application/rss+xml`. */
  type: string
}

/** What the plugins `blog`, `tags` and `rss` know of a page. */
export interface PostDetails {
  post?: Post
  /** Each leads to its place in the nearest list of tags. */
  tags?: Label[]
  /** The feeds of the page's site. */
  feeds?: FeedLink[]
}
