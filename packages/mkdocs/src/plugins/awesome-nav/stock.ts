import type {SiteFiles, SourcePage} from '@pymd/site'
import {type Folder, foldersOf, pathFrom} from '../nav-files/folders.js'
import {matcherIn, type Style} from './style.js'

type Content = Omit<Folder, 'path'>

/** The pages and folders that belong in the navigation, and which of them it has so far. */
export class Stock {
  readonly root: Folder
  readonly taken = new Set<SourcePage | Folder>()
  readonly #folders: Map<string, Folder>

  constructor(
    private readonly pages: ReadonlySet<SourcePage>,
    private readonly files: SiteFiles
  ) {
    this.#folders = foldersOf(pages)
    this.root = this.#folders.get('.') as Folder
  }

  pageAt(from: Folder, target: string): SourcePage | undefined {
    const page = this.files.page(pathFrom(from.path, target))
    return page && this.pages.has(page) ? page : undefined
  }

  folderAt(from: Folder, target: string): Folder | undefined {
    return this.#folders.get(pathFrom(from.path, target))
  }

  /** What a pattern matches of all that is neither taken nor ignored. */
  match(from: Folder, pattern: string, {ignored}: Style): Content {
    const matches = matcherIn(from.path, pattern)
    const isFree = (item: SourcePage | Folder): boolean => {
      const isFolder = 'folders' in item
      if (this.taken.has(item) || !matches(item.path, isFolder)) return false
      return !ignored.some((isIgnored) => isIgnored(item.path, isFolder))
    }
    // Each folder has a `*`, which must not look at the whole site.
    const isDeep = /\/.|\*\*/.test(pattern)
    const {pages, folders} = isDeep ? allIn(pattern.includes('..') ? this.root : from) : from
    return {pages: pages.filter(isFree), folders: folders.filter(isFree)}
  }
}

function allIn(top: Folder): Content {
  const below = (folder: Folder): Folder[] => [folder, ...folder.folders.flatMap(below)]
  const folders = below(top)
  return {pages: folders.flatMap(({pages}) => pages), folders}
}
