import type {VFileMessage} from 'vfile-message'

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

export interface Blog {
  /** `PATH`, made absolute. */
  folder: string
  /** Everything that is online, so hidden ones and translations too. */
  articles: Article[]
  pages: Page[]
  drafts: Entry[]
  tags: Group[]
  categories: Group[]
  authors: Group[]
  files: StaticFile[]
  /** Warnings; those with `fatal` name a file that is left out. */
  messages: VFileMessage[]
}
