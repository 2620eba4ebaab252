import type {NavEntry, SiteData} from '@pymd/astro'

export type SidebarItem =
  | {label: string; collapsed: boolean; items: SidebarItem[]}
  | {label: string; link: string; attrs: {'data-href': string}}

/** A sidebar with more links than this starts with all its groups closed. */
const maxOpenLinks = 40

/** Each page repeats the sidebar. Past this many links, it shows only the way to that page. */
export const maxLinks = 600

/** How many levels of groups start open. The group of the current page always does. */
export function openLevels(linkCount: number, expandsAll: boolean): number {
  return expandsAll ? Number.POSITIVE_INFINITY : linkCount > maxOpenLinks ? 0 : 1
}

/** The navigation as Starlight's option `sidebar`, which its plugins read and add to. */
export function toSidebar({href: base, nav, title}: SiteData, expandsAll: boolean): SidebarItem[] {
  const count = countLinks(nav)
  const open = openLevels(count, expandsAll)
  const toItems = (entries: NavEntry[], level: number): SidebarItem[] =>
    entries.map(({title: label, ...entry}) => {
      if ('children' in entry) {
        return {label, collapsed: level >= open, items: toItems(entry.children, level + 1)}
      }
      // Starlight adds the base to `link`. By the attribute, the middleware knows our entries.
      const {href} = entry
      const link = href.startsWith(base) ? href.slice(base.length - 1) : href
      return {label, link, attrs: {'data-href': href}}
    })
  // Starlight copies all of it for each page, only for the middleware to replace it.
  return toItems(count > 0 && count <= maxLinks ? nav : [{title, href: base}], 0)
}

const counts = new WeakMap<NavEntry[], number>()

export function countLinks(entries: NavEntry[]): number {
  const count =
    counts.get(entries) ??
    entries.reduce((sum, entry) => sum + ('href' in entry ? 1 : countLinks(entry.children)), 0)
  counts.set(entries, count)
  return count
}
