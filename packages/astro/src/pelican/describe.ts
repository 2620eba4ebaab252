import {type Blog, type Entry, type Feed, type Group, type List, titleText} from '@pymd/pelican'
import type {
  PelicanEntryData,
  PelicanFeedLink,
  PelicanLink,
  PelicanListData,
  PelicanSiteData
} from './data.js'

type Overview = 'tags' | 'categories' | 'authors'

/** Gives what a layout needs of a blog, with every `href` under Astro's `base`. */
export class Describer {
  readonly #blog: Blog
  readonly #base: string
  readonly #listed: Entry[]
  readonly #places: Map<Entry, number>
  /** The groups that each article is in, by its path. */
  readonly #groups = new Map<string, Record<Overview, Group[]>>()

  /** `base` ends with a slash. */
  constructor(blog: Blog, base: string) {
    this.#blog = blog
    this.#base = base
    this.#listed = blog.articles.filter(({listed}) => listed)
    this.#places = new Map(this.#listed.map((entry, index) => [entry, index]))
    for (const {path} of this.#listed)
      this.#groups.set(path, {tags: [], categories: [], authors: []})
    for (const kind of ['tags', 'categories', 'authors'] as const) {
      for (const group of blog[kind]) {
        for (const path of new Set(group.name ? group.articles : []))
          this.#groups.get(path)?.[kind].push(group)
      }
    }
  }

  entry(entry: Entry): PelicanEntryData {
    const {html: _, ...fields} = entry
    const data = {
      ...fields,
      href: this.#href(entry.url),
      titleText: titleText(entry.title),
      alternates: entry.translations.map(({lang, url}) => ({lang, href: this.#href(url)}))
    }
    if (entry.type === 'page') return data

    const linksTo = (kind: Overview, names: string[]): PelicanLink[] =>
      this.#groups.get(entry.path)?.[kind].map((group) => this.#link(group)) ??
      names.map((name) =>
        this.#link(this.#blog[kind].find((group) => group.name === name) ?? {name})
      )
    const neighbour = (step: number): PelicanLink | undefined => {
      const other = this.#listed[(this.#places.get(entry) ?? Number.NaN) + step]
      return other && this.#link({...other, name: other.title})
    }
    const links = {
      category: linksTo('categories', [entry.category])[0] ?? {title: entry.category},
      tags: linksTo('tags', entry.tags),
      authors: linksTo('authors', entry.authors),
      previous: neighbour(-1),
      next: neighbour(1)
    }
    return {...data, links}
  }

  list({name, pagination, ...list}: List, articles: string[]): PelicanListData {
    const {type} = list
    const url = withoutIndex(list.url)
    const data: PelicanListData = {
      ...list,
      url,
      title: titleText(name),
      href: this.#href(url),
      articles
    }
    if (pagination) {
      data.pagination = {...pagination}
      for (const side of ['previous', 'next'] as const) {
        const other = pagination[side]
        if (other !== undefined) data.pagination[side] = this.#href(withoutIndex(other))
      }
    }
    if (type === 'tags' || type === 'categories' || type === 'authors') {
      data.groups = this.#blog[type].map((group) => ({
        ...this.#link(group),
        count: group.articles.length
      }))
    } else if (type === 'tag' || type === 'category' || type === 'author') {
      data.feeds = this.#feeds((feed) => feed.type === type && feed.name === name)
    }
    return data
  }

  site(): PelicanSiteData {
    const {categories, lists, pages, settings} = this.#blog
    const {DISPLAY_CATEGORIES_ON_MENU = true, DISPLAY_PAGES_ON_MENU = true, MENUITEMS} = settings
    const {MARKDOWN: _, ...plain} = settings
    const items = (Array.isArray(MENUITEMS) ? MENUITEMS : []).filter(Array.isArray)
    const onMenu = [
      ...(DISPLAY_PAGES_ON_MENU ? pages.filter(({listed}) => listed) : []).map((page) => ({
        ...page,
        name: page.title
      })),
      ...(DISPLAY_CATEGORIES_ON_MENU ? categories : [])
    ]
    const overviews = lists.filter(
      ({type, pagination}) =>
        /^(?:archives|tags|categories|authors)$/.test(type) && !pagination?.previous
    )
    return {
      title: titleText(settings.SITENAME),
      subtitle: settings.SITESUBTITLE ? titleText(String(settings.SITESUBTITLE)) : undefined,
      href: this.#base,
      lang: settings.DEFAULT_LANG,
      menu: [
        ...items.map(([title, url]) => ({
          title: titleText(String(title)),
          href: this.#href(String(url))
        })),
        ...onMenu.filter(({outputPath}) => outputPath).map((item) => this.#link(item))
      ],
      overviews: overviews.map((list) => this.#link(list)),
      feeds: this.#feeds(({type}) => type === 'all'),
      settings: JSON.parse(JSON.stringify(plain))
    }
  }

  #feeds(test: (feed: Feed) => boolean): PelicanFeedLink[] {
    return this.#blog.feeds.filter(test).map(({format, name, url}) => ({
      title: `${titleText(name)} (${format === 'rss' ? 'RSS' : 'Atom'})`,
      href: this.#href(url),
      type: `application/${format}+xml`
    }))
  }

  #link({
    name,
    url = '',
    outputPath
  }: {
    name: string
    url?: string
    outputPath?: string
  }): PelicanLink {
    return {title: titleText(name), href: outputPath ? this.#href(url) : undefined}
  }

  #href(url: string): string {
    return /^(?:\/|https?:\/\/|mailto:)/i.test(url) ? url : this.#base + url
  }
}

function withoutIndex(url: string): string {
  return url.replace(/(?<=^|\/)index\.html$/, '')
}
