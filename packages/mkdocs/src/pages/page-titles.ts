import type {NavNode, SourcePage} from '@pymd/site'
import {eachNavNode} from '../nav/walk.js'
import type {PageSource} from './source-files.js'
import {titleOfName} from './titles.js'

/** Takes each page's title from the nav, a plugin, its header, its first heading or its file's name. */
export class PageTitles {
  readonly #fromNav = new Map<SourcePage, string | null>()
  readonly #nested = new Set<SourcePage>()
  readonly #headings = new Map<SourcePage, string | undefined>()
  readonly #open = new Set<SourcePage>()

  constructor(
    private readonly headingOf: (page: PageSource, withPlugins: boolean) => string | undefined
  ) {}

  /** Take the final navigation. What plugins make of a heading may have changed since it was read. */
  settle(nav: NavNode[]): void {
    this.#headings.clear()
    this.place(nav)
    eachNavNode(nav, (node) => {
      if (node.type === 'link' || !node.page) return
      const title = node.type === 'page' ? node.title : null
      if (!this.#fromNav.has(node.page)) this.#fromNav.set(node.page, title)
    })
  }

  /** Take the navigation as it stands. The first page is called "Home" only outside any section. */
  place(nav: NavNode[]): void {
    this.#nested.clear()
    eachNavNode(nav, (node, depth) => {
      if (depth > 0 && node.type !== 'link' && node.page) this.#nested.add(node.page)
    })
  }

  of(page: PageSource): string {
    const {title} = page.meta
    const isHome = page.outputPath === 'index.html' && !this.#nested.has(page)
    return (
      this.#fromNav.get(page) ??
      page.title ??
      (title === undefined || typeof title === 'object' ? undefined : String(title)) ??
      this.#heading(page) ??
      (isHome ? 'Home' : titleOfName(page.name))
    )
  }

  #heading(page: PageSource): string | undefined {
    if (this.#headings.has(page)) return this.#headings.get(page)
    // A plugin that asks for titles while one is being read gets them as they are written.
    if (this.#open.size > 0) return this.headingOf(page, false)
    this.#open.add(page)
    const heading = this.headingOf(page, true)
    this.#open.delete(page)
    this.#headings.set(page, heading)
    return heading
  }
}
