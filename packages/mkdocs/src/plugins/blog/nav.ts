import type {NavNode, NavSectionNode, SiteFiles, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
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
  const host = [...sectionsOf(nav)].findLast(
    ({page, children}) => page === index || children.some((node) => isEntryOf(node, index))
  )
  const siblings = host?.children ?? (isWholeSite ? nav : [])
  for (const {title, lists} of sections) {
    const children = lists.map(({pages: [page]}): NavNode => ({type: 'page', title: null, page}))
    siblings.push({type: 'section', title, children})
  }
}

/** The titles that the navigation gives to pages. */
export function titlesIn(nav: NavNode[]): Map<SourcePage, string> {
  const nodes = [nav, ...Array.from(sectionsOf(nav), ({children}) => children)].flat()
  return new Map(
    nodes.flatMap((node) => (node.type === 'page' && node.title ? [[node.page, node.title]] : []))
  )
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

function* sectionsOf(nodes: NavNode[]): Generator<NavSectionNode> {
  for (const node of nodes) {
    if (node.type !== 'section') continue
    yield node
    yield* sectionsOf(node.children)
  }
}

function isEntryOf(node: NavNode, page: SourcePage): boolean {
  return node.type === 'page' && node.page === page
}
