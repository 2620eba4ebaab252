import type {NavNode, NavSectionNode, SiteContext, SourcePage} from '@pymd/site'
import {sortedBy} from '../../nav/order.js'
import {eachNavNode} from '../../nav/walk.js'
import {titleOfName} from '../../pages/titles.js'

/** Put the entries of the languages' folders at the top: pages first, and then sections by title. */
export function liftFolders(nav: NavNode[], locales: string[], context: SiteContext): NavNode[] {
  const titles = new Set(locales.map(titleOfName))
  const folders = nav.filter(isSection).filter(({title}) => titles.has(title))
  if (folders.length === 0) return nav
  const entries = folders.flatMap(({page, children}): NavNode[] =>
    page ? [{type: 'page', title: null, page}, ...children] : children
  )
  // `section-index` has given the page the title of the folder.
  for (const {page} of folders) if (page) page.title = undefined
  const home = context.files.pages().find(({outputPath}) => outputPath === 'index.html')
  if (home?.path.includes('/')) keepTitle(home, context)
  const sections = sortedBy(entries.filter(isSection), ({title}) => title)
  return [...entries.filter((node) => !isSection(node)), ...sections]
}

/** MkDocs calls a home page without a title "Home", but not one that was found in a section. */
function keepTitle(home: SourcePage, {titleOf}: SiteContext): void {
  home.outputPath = home.path
  home.title = titleOf(home)
  home.outputPath = 'index.html'
}

/** Translate the titles that the navigation gives. A page's own title is a part of its text. */
export function translateTitles(nav: NavNode[], translations: Map<string, string>): void {
  eachNavNode(nav, (node) => {
    const title = node.title === null ? undefined : translations.get(node.title)
    if (title === undefined) return
    if (isSection(node) && node.page?.title === node.title) node.page.title = title
    node.title = title
  })
}

function isSection(node: NavNode): node is NavSectionNode {
  return node.type === 'section'
}
