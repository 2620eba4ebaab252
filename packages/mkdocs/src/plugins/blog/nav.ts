import type {NavNode, SiteFiles, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {eachNavNode} from '../../nav/walk.js'
import type {Lists} from './lists.js'

/**
 * Put the archive, the categories and the authors in the section that has the blog's first page.
 * Outside a section there is no place for them, unless the blog is the whole site.
 */
export function addSections(
  nav: NavNode[],
  index: SourcePage,
  {sections}: Lists,
  isWholeSite: boolean
): void {
  let siblings = isWholeSite ? nav : []
  eachNavNode(nav, (node) => {
    if (node.type !== 'section') return
    const pages = [node, ...node.children.filter((child) => child.type === 'page')]
    if (pages.some(({page}) => page === index)) siblings = node.children
  })
  for (const {title, lists} of sections) {
    const children = lists.map(({pages: [page]}): NavNode => ({type: 'page', title: null, page}))
    siblings.push({type: 'section', title, children})
  }
}

/** The titles that the navigation gives to pages. */
export function titlesIn(nav: NavNode[]): Map<SourcePage, string> {
  const titles = new Map<SourcePage, string>()
  eachNavNode(nav, (node) => {
    if (node.type === 'page' && node.title) titles.set(node.page, node.title)
  })
  return titles
}

/** The setting `nav` without the titles of these pages. In Material, a blog's pages keep their own. */
export function withoutTitles(entry: unknown, pages: Set<unknown>, files: SiteFiles): unknown {
  if (Array.isArray(entry)) return entry.map((each) => withoutTitles(each, pages, files))
  const [pair, other] = isRecord(entry) ? Object.entries(entry) : []
  if (!pair || other) return entry
  const [title, value] = pair
  if (typeof value === 'string') return pages.has(files.page(value)) ? value : entry
  return Array.isArray(value) ? {[title]: withoutTitles(value, pages, files)} : entry
}
