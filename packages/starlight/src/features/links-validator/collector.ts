/// <reference types="node" />
import {join} from 'node:path'
import type {Page, Site} from '@pymd/mkdocs'
import type {Root} from 'hast'
import type {Pluggable} from 'unified'
import type {VFile} from 'vfile'

/** The parts of a file that the validator reads. */
interface Source {
  history: string[]
  data: {astro?: {frontmatter?: Record<string, unknown>}}
}

type Collector = (settings: unknown) => (tree: Root, file: Source) => void

/** The validator's collector of links and anchors, told each page's URL. Other plugins stay. */
export function withSiteUrls(plugin: Pluggable, site: Site): Pluggable {
  const [attach, settings] = Array.isArray(plugin) ? plugin : []
  if (typeof attach !== 'function' || attach.name !== 'rehypeStarlightLinksValidator') return plugin
  const collect = (attach as unknown as Collector)(settings)
  const byPath = new Map(site.pages.map((page) => [join(site.docsDir, page.path), page]))
  const bySource = new Map<string, Page[]>()
  for (const page of site.pages) {
    bySource.set(page.sourcePath, [...(bySource.get(page.sourcePath) ?? []), page])
  }

  return () => (tree: Root, file: VFile) => {
    const collectAs = (page: Page, given: object | undefined): void => {
      const frontmatter = {...given, slug: slugOf(page)}
      collect(tree, {history: [page.sourcePath], data: {astro: {frontmatter}}})
    }
    const page = file.extname === '.mdx' ? undefined : byPath.get(file.path)
    // In a MkDocs page's header, `draft` and `next` do not mean what they do in Starlight.
    if (page) return collectAs(page, undefined)
    // Astro renders a page of its own once, for all the languages that show it.
    const pages = bySource.get(file.path)
    if (!pages) return collect(tree, file as Source)
    for (const one of pages) collectAs(one, (file as Source).data.astro?.frontmatter)
  }
}

/** The validator takes one slash off the start of a slug, and knows the home page as `/`. */
function slugOf({url}: Page): string {
  return decodeURI(url).replace(/(?:(?<=^|\/)index)?\.html$/, '') || '//'
}
