// What one page shows of the navigation, under Material's `navigation.*` features.
import type {NavEntry, NavGroup, PageLink} from '@pymd/astro'
import {countLinks, maxLinks, openLevels} from './sidebar.js'

/** An entry of Starlight's route data. Other sidebars than ours pass over the last two fields. */
export type SidebarEntry =
  | {type: 'link'; label: string; href: string; isCurrent: boolean; attrs: object; badge?: unknown}
  | {
      type: 'group'
      label: string
      entries: SidebarEntry[]
      collapsed: boolean
      badge?: unknown
      /** Whether its first entry is the page that its label links to. */
      hasIndex?: boolean
      /** Whether it is a heading, which cannot be closed. */
      isSection?: boolean
    }

export interface View {
  sidebar: SidebarEntry[]
  tabs: Array<PageLink & {isCurrent: boolean}>
  /** The home page and the groups around the page, the outermost first. */
  path: PageLink[]
}

export interface ViewSettings {
  features: readonly string[]
  /** Where the site, or this language of it, starts. */
  home: string
  /** What a group's own page is called in it. */
  indexLabel: string
}

export function viewOf(
  nav: NavEntry[],
  href: string,
  {features, home, indexLabel}: ViewSettings
): View {
  const has = (name: string): boolean => features.includes(`navigation.${name}`)
  const trail = trailTo(nav, href)
  const tab = has('tabs') ? trail[0] : undefined
  const shown = !tab ? nav : 'children' in tab ? tab.children : [tab]
  const count = countLinks(shown)
  const isPruned = has('prune') || count > maxLinks
  const open = isPruned ? 0 : openLevels(count, has('expand'))
  const linkOf = (entry: NavEntry): PageLink[] => {
    const first = firstHref(entry)
    return first === undefined ? [] : [{title: entry.title, href: first}]
  }
  const groups = trail.filter((entry) => 'children' in entry && !isIndex(entry, href))
  const start = nav.find(
    (entry) => 'href' in entry && [home, `${home}index.html`].includes(entry.href)
  )

  return {
    sidebar: shown.map((entry) => toEntry(entry, 0)),
    tabs: (has('tabs') ? nav : []).flatMap((entry) =>
      linkOf(entry).map((link) => ({...link, isCurrent: entry === tab}))
    ),
    path: (start && trail.length > 1 ? [start, ...groups] : groups).flatMap(linkOf)
  }

  function toEntry(entry: NavEntry, level: number): SidebarEntry {
    if (!('children' in entry)) return toLink(entry.title, entry.href)
    const {title: label, children, hasIndex = false} = entry
    const isSection = level === 0 && has('sections')
    const isClosed = isPruned && !isSection && !trail.includes(entry)
    const [only] = isClosed || (hasIndex && children.length === 1) ? linkOf(entry) : []
    if (only) return toLink(label, only.href)
    const entries = children.map((child) => toEntry(child, level + 1))
    if (hasIndex && entries[0]) entries[0].label = indexLabel
    const collapsed = !isSection && level >= open
    return {type: 'group', label, entries, collapsed, hasIndex, isSection}
  }

  function toLink(label: string, to: string): SidebarEntry {
    return {type: 'link', label, href: to, isCurrent: to === href, attrs: {}}
  }
}

function isIndex({hasIndex, children: [first]}: NavGroup, href: string): boolean {
  return !!hasIndex && !!first && 'href' in first && first.href === href
}

function firstHref(entry: NavEntry): string | undefined {
  if ('href' in entry) return entry.href
  for (const child of entry.children) {
    const href = firstHref(child)
    if (href !== undefined) return href
  }
  return undefined
}

const trails = new WeakMap<NavEntry[], Map<string, NavEntry[]>>()

/** The entries from the top down to a page. One that is not listed, as a post, takes its folder's. */
function trailTo(nav: NavEntry[], href: string): NavEntry[] {
  const known = trails.get(nav) ?? addTrails(nav, [], new Map())
  trails.set(nav, known)
  const [home = ''] = known.keys()
  for (let path = href; path.length > 1; path = path.replace(/[^/]*\/?$/, '')) {
    const trail = known.get(path) ?? known.get(`${path}index.html`)
    // All pages are below the home page, and that says nothing about their place.
    if (trail && (path === href || !home.startsWith(path))) return trail
  }
  return (href.length === 1 && known.get(href)) || []
}

function addTrails(
  entries: NavEntry[],
  above: NavEntry[],
  known: Map<string, NavEntry[]>
): Map<string, NavEntry[]> {
  for (const entry of entries) {
    if ('children' in entry) addTrails(entry.children, [...above, entry], known)
    else if (!known.has(entry.href)) known.set(entry.href, [...above, entry])
  }
  return known
}
