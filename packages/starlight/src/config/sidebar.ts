import type {NavEntry, SiteData} from '@pymd/astro'

export type SidebarItem =
  | {label: string; collapsed: boolean; items: SidebarItem[]}
  | {label: string; link: string; attrs: {'data-href': string}}

/** A sidebar with more links than this starts with all its groups closed. */
const maxOpenLinks = 40

/** The navigation as Starlight's `sidebar`. The group of the current page is always open. */
export function toSidebar({href: base, nav}: SiteData, expandsAll: boolean): SidebarItem[] {
  const openLevels = expandsAll ? Number.POSITIVE_INFINITY : countLinks(nav) > maxOpenLinks ? 0 : 1
  const toItems = (entries: NavEntry[], level: number): SidebarItem[] =>
    entries.map(({title: label, ...entry}) => {
      if ('children' in entry) {
        return {label, collapsed: level >= openLevels, items: toItems(entry.children, level + 1)}
      }
      // Starlight adds the base to `link`. See `middleware.ts` for the attribute.
      const {href} = entry
      const link = href.startsWith(base) ? href.slice(base.length - 1) : href
      return {label, link, attrs: {'data-href': href}}
    })
  return toItems(nav, 0)
}

function countLinks(entries: NavEntry[]): number {
  return entries.reduce((sum, entry) => sum + ('href' in entry ? 1 : countLinks(entry.children)), 0)
}
