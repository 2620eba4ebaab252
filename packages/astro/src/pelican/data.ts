import type {Entry, List, Pagination} from '@pymd/pelican'

/** A title as text. It has no `href` if the settings turn its page off. */
export interface PelicanLink {
  title: string
  href?: string | undefined
}

export interface PelicanFeedLink {
  title: string
  href: string
  /** Its media type. */
  type: string
}

/** The data of an article or a page. */
export interface PelicanEntryData extends Omit<Entry, 'html'> {
  /** `url` under Astro's `base`. */
  href: string
  /** `title` without the tags and character references that Pelican allows in it. */
  titleText?: string
  /** Where an article leads. */
  links?: {
    category: PelicanLink
    tags: PelicanLink[]
    authors: PelicanLink[]
    /** Its neighbours in the index. */
    previous?: PelicanLink | undefined
    next?: PelicanLink | undefined
  }
  /** The same text in other languages. */
  alternates?: {lang: string; href: string}[]
}

/** The data of one page of a list of articles, or of an overview. */
export interface PelicanListData extends Pick<List, 'type' | 'url' | 'outputPath' | 'period'> {
  title: string
  href: string
  /** The ids of its articles, in their order. */
  articles: string[]
  /** Only if the list has more pages. `previous` and `next` are under Astro's `base`. */
  pagination?: Pagination
  /** An overview's tags, categories or authors, each with its number of articles. */
  groups?: (PelicanLink & {count: number})[]
  /** The feeds of a tag, category or author. */
  feeds?: PelicanFeedLink[]
}

export type PelicanData = PelicanEntryData | PelicanListData

/** What all pages of a blog share. */
export interface PelicanSiteData {
  title: string
  subtitle: string | undefined
  href: string
  lang: string
  /** `MENUITEMS`, and the pages and categories that the settings put on the menu. */
  menu: PelicanLink[]
  /** The archives and the overviews of tags, categories and authors. */
  overviews: PelicanLink[]
  /** The feeds of all articles. */
  feeds: PelicanFeedLink[]
  /** All settings that are plain data, with the theme's. */
  settings: Record<string, unknown>
}
