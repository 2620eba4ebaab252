import {posix} from 'node:path'
import type {NavNode, SiteContext, SourcePage} from '@pymd/site'
import {sortedBy} from '../../nav/order.js'
import {titleOfName} from '../../pages/titles.js'
import type {Folder} from '../nav-files/folders.js'
import {readSettingsFile} from '../nav-files/settings-file.js'
import {nodeFor, placeIn, reportAtTop, reportMissing} from '../nav-files/targets.js'
import {type Entry, type Leaf, type NavFile, readNavFile, withoutNav} from './nav-file.js'
import type {Options} from './options.js'
import {type Placed, sortMatches, titleOf} from './sort.js'
import type {Stock} from './stock.js'
import {defaultStyle, type Style} from './style.js'

/** Builds the navigation folder by folder. A pattern takes only what nothing has taken before it. */
export class Resolver {
  constructor(
    private readonly stock: Stock,
    private readonly options: Options,
    private readonly context: SiteContext
  ) {}

  resolve(): NavNode[] {
    const {stock, options, context} = this
    const navFile = this.#read(stock.root, defaultStyle)
    const {file = '', title, isHidden} = navFile
    if (title) reportAtTop('title', file, options.logs.root_title, context)
    if (isHidden) reportAtTop('hide', file, options.logs.root_hide, context)
    stock.taken.add(stock.root)
    return this.#contentOf(stock.root, navFile).map(({node}) => node)
  }

  #read({path}: Folder, style: Style): NavFile {
    // By this way, a language has a file of its own.
    const file = this.context.files.get(posix.join(path, this.options.filename))?.sourcePath
    const own = file && readSettingsFile(file, this.context, (map) => readNavFile(map, path, style))
    return own ? {...own, file} : withoutNav(style)
  }

  /** What is named goes before patterns, pages before folders, and deeper folders before others. */
  #contentOf(folder: Folder, {entries, file = ''}: NavFile): Placed[] {
    const {stock, context} = this
    const found = new Map(leavesOf(entries).map((leaf): [Leaf, Placed[]] => [leaf, []]))
    const patterns = new Set<Leaf>()
    const named: Array<[Leaf, Folder]> = []
    for (const [leaf, placed] of found) {
      const {title, target, isPattern} = leaf
      const page = !isPattern && stock.pageAt(folder, target)
      const inner = !isPattern && stock.folderAt(folder, target)
      if (page) placed.push(this.#take(page, title))
      else if (inner) named.push([leaf, inner])
      else if (title === null) patterns.add(leaf)
      else {
        const node = nodeFor(title, target, placeIn(file, target, context), context)
        placed.push({node, path: folder.path})
      }
    }

    const addFolders = (pairs: Array<[Leaf, Folder]>): void => {
      for (const [leaf, inner] of sortedBy(pairs, ([, {path}]) => -path.split('/').length)) {
        const own = this.#read(inner, leaf.style)
        if (own.isHidden && patterns.has(leaf)) continue
        found.get(leaf)?.push(...this.#sectionOf(inner, own, leaf.title))
      }
    }
    addFolders(named)
    const matched = [...patterns].flatMap((leaf) => {
      const {pages, folders} = stock.match(folder, leaf.target, leaf.style)
      for (const page of pages) found.get(leaf)?.push(this.#take(page, null))
      if (pages.length + folders.length === 0 && !leaf.mayBeEmpty) {
        const place = {...placeIn(file, leaf.target, context), level: this.options.logs.no_matches}
        reportMissing(leaf.target, place, context)
      }
      return folders.map((inner): [Leaf, Folder] => [leaf, inner])
    })
    addFolders(matched)

    const assemble = (entry: Entry): Placed[] => {
      if ('target' in entry) return sortMatches(found.get(entry) ?? [], entry.style)
      const children = entry.entries.flatMap(assemble).map(({node}) => node)
      return [{node: {type: 'section', title: entry.title, children}, path: folder.path}]
    }
    return entries.flatMap(assemble)
  }

  #sectionOf(folder: Folder, file: NavFile, given: string | null): Placed[] {
    if (this.stock.taken.has(folder)) return []
    this.stock.taken.add(folder)
    const content = this.#contentOf(folder, file)
    const [first, second] = content
    if (!first) return []
    if (file.style.flattensSingles && !second && first.node.type !== 'link') return [first]
    const title = given ?? file.title ?? this.#titleOf(folder, file.style)
    const children = content.map(({node}) => node)
    return [{node: {type: 'section', title, children}, path: folder.path}]
  }

  #titleOf(folder: Folder, style: Style): string {
    const name = posix.basename(folder.path)
    if (style.keepsFolderNames) return name
    const page = style.usesIndexTitle && this.stock.pageAt(folder, 'index.md')
    return (page && titleOf({type: 'page', title: null, page})) || titleOfName(name)
  }

  #take(page: SourcePage, title: string | null): Placed {
    this.stock.taken.add(page)
    return {node: {type: 'page', title, page}, path: page.path}
  }
}

function leavesOf(entries: Entry[]): Leaf[] {
  return entries.flatMap((entry) => ('target' in entry ? entry : leavesOf(entry.entries)))
}
