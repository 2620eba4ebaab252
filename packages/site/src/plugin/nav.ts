import type {SourcePage} from './files.js'

/** Titles are HTML, as in MkDocs. */
export interface NavSectionNode {
  type: 'section'
  title: string
  children: NavNode[]
  /** The page that the section's title links to. */
  page?: SourcePage | undefined
}

export interface NavPageNode {
  type: 'page'
  /** `null` leaves the title to the page. */
  title: string | null
  page: SourcePage
}

/** Another site, a static file, or a path that names no file. */
export interface NavLinkNode {
  type: 'link'
  title: string | null
  url: string
}

/** An entry of the navigation of a site that is being loaded. */
export type NavNode = NavSectionNode | NavPageNode | NavLinkNode
