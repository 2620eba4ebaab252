// What a layout gets of a site and of its pages.
import type {NavItem, NavSection, Page, PageDetails, Site} from '@pymd/mkdocs'
import {isRecord} from '@pymd/util'
import {slugOf} from './routes.js'

export interface PageLink {
  title: string
  href: string
}

export interface NavGroup {
  title: string
  children: NavEntry[]
  /** Whether the first child is the page that the title links to. */
  hasIndex?: true
}

export type NavEntry = PageLink | NavGroup

export interface PageData extends PageLink {
  /** The parameter that gives the page its old URL in `[...slug].astro`. The home page has none. */
  slug?: string | undefined
  description?: string | undefined
  editUrl?: string | undefined
  previous?: PageLink | undefined
  next?: PageLink | undefined
  /** The front matter, as written. */
  meta: Record<string, unknown>
  locale?: string | undefined
  details?: PageDetails | undefined
}

/** One language of a site. `title` is the site's name in it, and `href` where its pages start. */
export interface LocaleData extends PageLink {
  locale: string
  name: string
  nav: NavEntry[]
  /** The `href` of each of its pages. */
  pages: Record<string, true>
}

export interface SiteData extends PageLink {
  description?: string | undefined
  repoUrl?: string | undefined
  nav: NavEntry[]
  /** The setting `theme.features`, if there are any. */
  features?: string[] | undefined
  /** The languages, the default one first, if the site has several. */
  locales?: LocaleData[] | undefined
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
    meta: page.meta,
    ...(page.locale && {locale: page.locale}),
    ...(page.details && {details: page.details})
  }
}

export function siteData(site: Site, base: string): SiteData {
  const {theme} = site.settings
  const features =
    isRecord(theme) && Array.isArray(theme.features) ? theme.features.map(String) : []
  const {name: title, description, repoUrl} = site
  const locales = site.locales.map(({locale, name, nav, settings, url}) => ({
    ...{locale, name, title: String(settings.site_name ?? title), href: base + url},
    nav: nav.map(toEntry),
    pages: Object.fromEntries(
      site.pages.flatMap((page) =>
        page.locale === locale ? [[base + page.url, true as const]] : []
      )
    )
  }))
  const nav = site.nav.map(toEntry)
  return {
    title,
    href: base,
    description,
    repoUrl,
    nav,
    ...(features.length > 0 && {features}),
    ...(locales.length > 0 && {locales})
  }

  function toEntry(item: NavItem): NavEntry {
    if (item.type !== 'section') return {title: item.titleText, href: withBase(item.url, base)}
    const index = indexOf(item)
    const children = [...(index ? [index] : []), ...item.children.filter((one) => one !== index)]
    return {title: item.titleText, children: children.map(toEntry), ...(index && {hasIndex: true})}
  }

  /** The page that a plugin has joined with a section, or else Material's `navigation.indexes`. */
  function indexOf({children, path, url, title, titleText}: NavSection): NavItem | undefined {
    if (path !== undefined && url !== undefined) return {type: 'page', path, url, title, titleText}
    if (!features.includes('navigation.indexes')) return undefined
    return children.find((one) => one.type === 'page' && indexFile.test(one.path))
  }
}

/** It may have a language in its name, as `index.fr.md` has. */
const indexFile = /(?:^|\/)(?:index|README)\.[^/]*$/

/** A URL that is relative to the site's root, as one that works from any page. */
export function withBase(url: string, base: string): string {
  return /^(?:[a-z][a-z\d+.-]*:|[/#])/i.test(url) ? url : base + url
}
