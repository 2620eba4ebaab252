import type {NavNode, SitePlugin, SourcePage} from '@pymd/site'
import {eachNavNode} from '../../nav/walk.js'

/** `mkdocs-section-index`: a section links to its first page, if the navigation gives that no title. */
export function sectionIndex(): SitePlugin {
  return {
    name: 'section-index',
    nav(nav, {options}) {
      options.allow([])
      const titles = firstTitles(nav)
      eachNavNode(nav, (section) => {
        if (section.type !== 'section' || section.page) return
        const [first] = section.children
        // The home page, whose URL is empty, keeps an entry of its own.
        if (first?.type !== 'page' || titles.get(first.page) || !first.page.url) return
        section.children.shift()
        section.page = first.page
        first.page.title = section.title
        titles.set(first.page, section.title)
      })
      return nav
    }
  }
}

/** A page that is listed twice has the title of its first entry. */
function firstTitles(nav: NavNode[]): Map<SourcePage, string | null> {
  const titles = new Map<SourcePage, string | null>()
  eachNavNode(nav, (node) => {
    if (node.type === 'page' && !titles.has(node.page)) titles.set(node.page, node.title)
  })
  return titles
}
