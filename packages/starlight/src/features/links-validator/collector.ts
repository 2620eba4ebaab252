/// <reference types="node" />
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import type {Page, Site} from '@pymd/mkdocs'
import type {Nodes, Root} from 'hast'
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
    const collectAs = (page: Page, content: Root, given?: object): void => {
      const frontmatter = {...given, slug: slugOf(page)}
      // It opens the file to report a link, and a generated page has none.
      const source = existsSync(page.sourcePath) ? page.sourcePath : site.configPath
      collect(content, {history: [source], data: {astro: {frontmatter}}})
    }
    const [path = ''] = file.history
    const page = path.endsWith('.mdx') ? undefined : byPath.get(path)
    // In a MkDocs page's header, `draft` and `next` do not mean what they do in Starlight.
    if (page) return collectAs(page, movedUp(tree, lineCount(page.text) - lineCount(page.body)))
    // Astro renders a page of its own once, for all the languages that show it.
    const pages = bySource.get(path)
    if (!pages) return collect(tree, file as Source)
    for (const one of pages) collectAs(one, tree, (file as Source).data.astro?.frontmatter)
  }
}

/** The validator adds the header's lines to each position, and ours count them already. */
function movedUp<Node extends Nodes>(node: Node, lines: number): Node {
  // A node that raw HTML was parsed into may have a position without a start.
  const {position} = node
  return {
    ...node,
    position: position?.start && {
      ...position,
      start: {...position.start, line: position.start.line - lines}
    },
    ...('children' in node && {children: node.children.map((child) => movedUp(child, lines))})
  }
}

function lineCount(text: string): number {
  return text.split('\n').length
}

/** The validator takes one slash off the start of a slug, and knows the home page as `/`. */
function slugOf({url}: Page): string {
  return decodeURI(url).replace(/(?:(?<=^|\/)index)?\.html$/, '') || '//'
}
