import type {SiteData} from '@pymd/astro'
import {type SidebarEntry, type View, viewOf} from './view.js'

export interface RouteContext {
  url: {pathname: string}
  locals: {
    t(key: string): string
    starlightRoute: {
      entry: {rendered?: {metadata?: {frontmatter?: {pymdHref?: string; pymdHidesNav?: boolean}}}}
      isFallback?: boolean
      locale?: string | undefined
      sidebar: SidebarEntry[]
    }
    /** What our components show. */
    pymdNav?: Omit<View, 'sidebar'> & {isHidden: boolean}
  }
}

/**
 * Put this page's view of the navigation in the place of our entries in Starlight's sidebar. Those
 * are for one language, and Starlight has cut `.html` off some and put the base before others.
 */
export function showNavigation({url, locals}: RouteContext, site: SiteData): void {
  const route = locals.starlightRoute
  const start = route.sidebar.findIndex(isOurs)
  if (start === -1) return
  const {pymdHref, pymdHidesNav = false} = route.entry.rendered?.metadata?.frontmatter ?? {}
  const own = site.locales?.find(({href}) => href === `${site.href}${route.locale}/`)
  const href = route.isFallback || !pymdHref ? url.pathname : pymdHref
  const {nav, href: home} = own ?? site
  const {sidebar, ...view} = viewOf(nav, href, {
    home,
    features: site.features ?? [],
    indexLabel: locals.t('tableOfContents.overview')
  })
  const after = route.sidebar.slice(start).filter((entry) => !isOurs(entry))
  route.sidebar = [...route.sidebar.slice(0, start), ...sidebar, ...after]
  locals.pymdNav = {...view, isHidden: pymdHidesNav}
}

function isOurs(entry: SidebarEntry): boolean {
  return entry.type === 'link' ? 'data-href' in entry.attrs : entry.entries.every(isOurs)
}
