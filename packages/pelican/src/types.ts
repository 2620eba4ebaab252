/** What has a place on the site. Both paths start at its root, without a slash. */
export interface Located {
  url: string
  /** The file that Pelican writes, from `*_SAVE_AS`; empty if it writes none. */
  outputPath: string
}

/** An article or a page. */
export interface Entry extends Located {
  type: 'article' | 'page'
  /** The source, relative to `PATH`. */
  path: string
  slug: string
  title: string
  /** ISO 8601 with the offset of the blog's zone: `2020-07-01T09:30:00+02:00`. */
  date?: string
  /** `date` in `DEFAULT_DATE_FORMAT`. */
  localeDate?: string
  modified?: string
  tags: string[]
  category: string
  authors: string[]
  lang: string
  status: 'published' | 'hidden' | 'draft'
  /** Whether Pelican lists it: it is published, and no translation. */
  listed: boolean
  /** The same text in other languages. */
  translations: {lang: string; url: string}[]
  /** HTML. */
  summary: string
  html: string
  /** The whole header by lower-case key, with defaults. `FORMATTED_FIELDS` are HTML. */
  metadata: Record<string, unknown>
}

export interface Article extends Entry {
  type: 'article'
  date: string
  localeDate: string
}

export interface Page extends Entry {
  type: 'page'
}

/** A tag, a category or an author. */
export interface Group extends Located {
  name: string
  slug: string
  /** The `path` of each of its listed articles, in their order. */
  articles: string[]
}

export interface StaticFile extends Located {
  /** Relative to `PATH`. */
  path: string
  /** Absolute. */
  sourcePath: string
}

/** One page of a list of articles, or an overview of the tags, categories or authors. */
export interface List extends Located {
  type:
    | 'index'
    | 'tag'
    | 'category'
    | 'author'
    | 'archives'
    | 'period'
    | 'tags'
    | 'categories'
    | 'authors'
  /** The name of the blog, tag, category, author or period. The others have their type's. */
  name: string
  /** The `path` of each article on this page. An overview has none. */
  articles: string[]
  /** A period's year, and its month and day if it has them. */
  period?: number[]
  /** Only if the list has more than one page. */
  pagination?: Pagination
}

export interface Pagination {
  /** This page's number, from 1. */
  page: number
  pages: number
  /** The URLs of the neighbouring pages. */
  previous?: string
  next?: string
}

export interface Feed extends Located {
  type: 'all' | 'language' | 'tag' | 'category' | 'author'
  /** The name of the blog, language, tag, category or author. */
  name: string
  format: 'atom' | 'rss'
  /** The XML. */
  text: string
}
