import {join, posix} from 'node:path'
import type {NavNode, NavSectionNode, SiteContext} from '@pymd/site'
import {naturalKey, sortedBy} from '../../nav/order.js'
import {splitUrl} from '../../urls.js'
import {placeIn, reportAtTop} from '../nav-files/targets.js'
import type {Options} from './options.js'
import {type Entry, type PagesFile, readPagesFile} from './pages-file.js'
import {type Rest, restFor} from './rest.js'

/** Applies each folder's `.pages` to the section that holds the folder's pages. */
export class Arranger {
  readonly #folders = new Map<NavNode, string>()
  readonly #files = new Map<NavNode, PagesFile>()
  /** The sections that a `.pages` makes, which stand for no folder. */
  readonly #groups = new Set<NavNode>()

  /** `written` are the sections of `mkdocs.yml`, which no `.pages` changes. */
  constructor(
    private readonly options: Options,
    private readonly written: ReadonlySet<NavNode>,
    private readonly context: SiteContext
  ) {}

  arrange(nav: NavNode[]): NavNode[] {
    const file = this.#read(this.#findFolders(nav))
    const idle = {
      title: file.title,
      hide: file.isHidden,
      collapse_single_pages: file.collapsesSingles
    }
    for (const [key, value] of Object.entries(idle)) {
      if (value && file.file) reportAtTop(key, file.file, 'info', this.context)
    }
    return this.#arrangeAll(nav, file, this.options.collapsesSingles)
  }

  /** Note the folder of each section, and give the one folder that all these entries are in. */
  #findFolders(nodes: NavNode[]): string | undefined {
    const parents = new Set<string>()
    for (const node of nodes) {
      if (node.type === 'page') parents.add(posix.dirname(node.page.path))
      if (node.type !== 'section') continue
      const own = node.page ? [{type: 'page', title: null, page: node.page} as const] : []
      const folder = this.#findFolders([...own, ...node.children])
      if (folder === undefined || this.written.has(node)) continue
      parents.add(posix.dirname(folder))
      this.#folders.set(node, folder)
      this.#files.set(node, this.#read(folder))
    }
    return parents.size === 1 ? [...parents][0] : undefined
  }

  #read(folder: string | undefined): PagesFile {
    if (folder === undefined) return {}
    const {context, options} = this
    return readPagesFile(join(context.config.docsDir, folder, options.filename), context)
  }

  #arrangeAll(nodes: NavNode[], file: PagesFile, collapses: boolean): NavNode[] {
    return this.#descend(this.#select(this.#sort(nodes, file), file), collapses)
  }

  #descend(nodes: NavNode[], collapses: boolean): NavNode[] {
    return nodes.flatMap((node) => {
      if (node.type !== 'section') return node
      if (!this.#groups.has(node)) return this.#arrangeSection(node, collapses)
      return {...node, children: this.#descend(node.children, collapses)}
    })
  }

  #arrangeSection(section: NavSectionNode, collapsesAround: boolean): NavNode[] {
    const file = this.#files.get(section) ?? {}
    if (file.isHidden) return []
    const collapses = file.collapsesSingles ?? collapsesAround
    const children = this.#arrangeAll(section.children, file, collapses)
    const givesWay =
      children.length === 0 || (children.length === 1 && (file.collapses ?? collapses))
    if (givesWay && !section.page && !this.written.has(section)) return children
    return [{...section, title: file.title ?? section.title, children}]
  }

  #sort(nodes: NavNode[], file: PagesFile): NavNode[] {
    const {order, sortType, orderBy, ignoresCase} = {...this.options.sorting, ...file.sorting}
    if (!order && !sortType && !orderBy) return nodes
    const keyOf = (node: NavNode) => {
      const text = orderBy === 'title' ? this.#titleOf(node) : (this.#nameOf(node) ?? '')
      const folded = ignoresCase ? text.toLowerCase() : text
      return sortType ? naturalKey(folded) : folded
    }
    return sortedBy(nodes, keyOf, order === 'desc')
  }

  #select(nodes: NavNode[], {entries, file = ''}: PagesFile): NavNode[] {
    if (!entries) return nodes
    const byName = new Map(nodes.toReversed().map((node) => [this.#nameOf(node), node]))
    const flat = (all: Entry[]): Entry[] =>
      all.flatMap((entry) => (entry.type === 'group' ? flat(entry.entries) : entry))
    const leaves = flat(entries)
    const named = new Set(leaves.map((entry) => entry.type === 'name' && entry.name))
    const rests = leaves.filter((entry): entry is Rest => entry.type === 'rest')
    const takers = nodes
      .map((node) => this.#nameOf(node) ?? '')
      .map((name) => !named.has(name) && restFor(name, rests))

    const toNodes = (entry: Entry): NavNode[] => {
      if (entry.type === 'rest') return nodes.filter((_, index) => takers[index] === entry)
      if (entry.type === 'name') return this.#named(entry, byName.get(entry.name), file)
      const children = entry.entries.flatMap(toNodes)
      const group: NavNode = {type: 'section', title: entry.title, children}
      this.#groups.add(group)
      return [group]
    }
    return entries.flatMap(toNodes)
  }

  #named(
    {title, name}: Entry & {type: 'name'},
    node: NavNode | undefined,
    file: string
  ): NavNode[] {
    if (node) {
      node.title = title ?? node.title
      return [node]
    }
    // With a title, all else is a URL, also the path of a page in another folder.
    if (title === null || (name.endsWith('.md') && !splitUrl(name).isExternal)) {
      const reason = `\`${name}\` is not among the pages and folders of this folder`
      const place = placeIn(file, name, this.context)
      this.context.report({ruleId: 'missing-nav-target', reason, loss: 'navigation', ...place})
    }
    return title === null ? [] : [{type: 'link', title, url: name}]
  }

  #nameOf(node: NavNode): string | undefined {
    const path = node.type === 'page' ? node.page.path : this.#folders.get(node)
    return path && posix.basename(path)
  }

  #titleOf(node: NavNode): string {
    if (node.type === 'page') return node.title ?? this.context.titleOf(node.page)
    return this.#files.get(node)?.title ?? node.title ?? ''
  }
}
