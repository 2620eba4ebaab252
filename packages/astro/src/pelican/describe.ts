import {type Blog, type Entry, type Group, type List, titleText} from '@pymd/pelican'
import type {PelicanEntryData, PelicanFeedLink, PelicanLink, PelicanListData} from './data.js'
import {feedLink, hrefOf, linkTo} from './links.js'

type Overview = 'tags' | 'categories' | 'authors'

/** Gives what a layout needs of each page, with every `href` under Astro's `base`. */
export class Describer {
  readonly #blog: Blog
  readonly #base: string
  readonly #listed: Entry[]
  readonly #places: Map<Entry, number>
  /** The groups that each article is in, by its path. */
  readonly #groups = new Map<string, Record<Overview, Group[]>>()
  /** By type and name. */
  readonly #feeds = new Map<string, PelicanFeedLink[]>()

  /** `base` ends with a slash. */
  constructor(blog: Blog, base: string) {
    this.#blog = blog
    this.#base = base
    this.#listed = blog.articles.filter(({listed}) => listed)
    this.#places = new Map(this.#listed.map((entry, index) => [entry, index]))
    for (const {path} of this.#listed)
      this.#groups.set(path, {tags: [], categories: [], authors: []})
    for (const feed of blog.feeds) {
      const key = `${feed.type} ${feed.name}`
      this.#feeds.set(key, [...(this.#feeds.get(key) ?? []), feedLink(feed, base)])
    }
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
      href: hrefOf(entry.url, this.#base),
      titleText: titleText(entry.title),
      alternates: entry.translations.map(({lang, url}) => ({lang, href: hrefOf(url, this.#base)}))
    }
    if (entry.type === 'page') return data

    const linksTo = (kind: Overview, names: string[]): PelicanLink[] =>
      this.#groups.get(entry.path)?.[kind].map((group) => linkTo(group, this.#base)) ??
      names.map((name) =>
        linkTo(this.#blog[kind].find((group) => group.name === name) ?? {name}, this.#base)
      )
    const neighbour = (step: number): PelicanLink | undefined => {
      const other = this.#listed[(this.#places.get(entry) ?? Number.NaN) + step]
      return other && linkTo({...other, name: other.title}, this.#base)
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
      href: hrefOf(url, this.#base),
      articles
    }
    if (pagination) {
      data.pagination = {...pagination}
      for (const side of ['previous', 'next'] as const) {
        const other = pagination[side]
        if (other !== undefined) data.pagination[side] = hrefOf(withoutIndex(other), this.#base)
      }
    }
    if (type === 'tags' || type === 'categories' || type === 'authors') {
      data.groups = this.#blog[type].map((group) => ({
        ...linkTo(group, this.#base),
        count: group.articles.length
      }))
    } else if (type === 'tag' || type === 'category' || type === 'author') {
      data.feeds = this.#feeds.get(`${type} ${name}`) ?? []
    }
    return data
  }
}

function withoutIndex(url: string): string {
  return url.replace(/(?<=^|\/)index\.html$/, '')
}
