// What a layout gets of a site and of its pages.
import type {NavItem, Page, Site} from '@pymd/mkdocs'
import {slugOf} from './routes.js'

export interface PageLink {
  title: string
  href: string
}

export type NavEntry = PageLink | {title: string; children: NavEntry[]}

export interface PageData extends PageLink {
  /** The parameter that gives the page its old URL in `[...slug].astro`. The home page has none. */
  slug?: string | undefined
  description?: string | undefined
  editUrl?: string | undefined
  previous?: PageLink | undefined
  next?: PageLink | undefined
  /** The front matter, as written. */
  meta: Record<string, unknown>
}

export interface SiteData extends PageLink {
  description?: string | undefined
  repoUrl?: string | undefined
  nav: NavEntry[]
}

/** `base` ends in a slash. */
export function pageData(page: Page, site: Site, base: string): PageData {
  const link = ({titleText, url}: Pick<Page, 'titleText' | 'url'>): PageLink => ({
    title: titleText,
    href: base + url
  })
  const {description} = page.meta
  return {
    ...link(page),
    slug: slugOf(page, site),
    description: typeof description === 'string' ? description : undefined,
    editUrl: page.editUrl,
    previous: page.previous && link(page.previous),
    next: page.next && link(page.next),
    meta: page.meta
  }
}

export function siteData(site: Site, base: string): SiteData {
  const toEntry = (item: NavItem): NavEntry =>
    item.type === 'section'
      ? {title: item.titleText, children: item.children.map(toEntry)}
      : {title: item.titleText, href: withBase(item.url, base)}
  const {name: title, description, repoUrl} = site
  return {title, href: base, description, repoUrl, nav: site.nav.map(toEntry)}
}

/** A URL that is relative to the site's root, as one that works from any page. */
export function withBase(url: string, base: string): string {
  return /^(?:[a-z][a-z\d+.-]*:|[/#])/i.test(url) ? url : base + url
}
