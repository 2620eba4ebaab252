import {posix} from 'node:path'
import type {NavNode, SiteContext, SourcePage} from '@pymd/site'
import {inFolderOrder} from '../../nav/order.js'
import {titleOfName} from '../../pages/titles.js'
import {splitUrl} from '../../urls.js'
import {type Folder, foldersOf, pathFrom} from '../nav-files/folders.js'
import {nodeFor} from '../nav-files/targets.js'
import {listFinder} from './find-list.js'
import type {Item} from './items.js'
import type {Options} from './options.js'
import {matchWildcard} from './wildcards.js'

type Target = Extract<Item, {target: string}>

/** Builds the navigation from the top down. A wildcard takes only what nothing has named before. */
export class Resolver {
  readonly #folders: Map<string, Folder>
  readonly #taken = new Set<SourcePage | Folder>()
  readonly #listOf: ReturnType<typeof listFinder>
  #visits = 0

  constructor(
    private readonly options: Options,
    private readonly context: SiteContext
  ) {
    this.#folders = foldersOf(context.files.pages())
    // A translated index, such as `index.fr.md`, is not yet first in its folder.
    for (const folder of this.#folders.values()) folder.pages = inFolderOrder(folder.pages)
    this.#listOf = listFinder(options, context)
  }

  /** `written` is the setting `nav`, which counts where `docs_dir` has no list. */
  resolve(written: Item[]): NavNode[] {
    if (written.length === 0 || this.#listOf('.')) return this.#contentOf(['.'])
    return this.#resolveList(written, ['.'])
  }

  /** `trail` has the folder, and then those that have led to it. */
  #contentOf(trail: string[]): NavNode[] {
    const [folder = '.'] = trail
    const items = this.#listOf(folder)
    if (!items) return this.#expand({title: null, target: '*', place: {}}, trail)

    const [first] = this.#folders.get(folder)?.pages ?? []
    const index = this.options.addsIndex && first?.name === 'index' ? first : undefined
    const own = this.context.files.page(posix.join(folder, this.options.navFile))
    if (own && own !== index) {
      this.#taken.add(own)
      own.isInNav = false
    }
    return this.#resolveList(items, trail, index)
  }

  #resolveList(items: Item[], trail: string[], index?: SourcePage): NavNode[] {
    this.#reserve(items, trail[0] as string)
    const first: NavNode[] = index && !this.#taken.has(index) ? [this.#take(index, null)] : []
    return first.concat(items.flatMap((item) => this.#resolveItem(item, trail)))
  }

  /** Keep from wildcards all that a list names, above or below them. */
  #reserve(items: Item[], folder: string): void {
    for (const item of items) {
      if ('items' in item) this.#reserve(item.items, folder)
      else {
        const path = pathOf(item, folder)
        const named = this.context.files.page(path) ?? this.#folderOf(item, path)
        if (named) this.#taken.add(named)
      }
    }
  }

  #resolveItem(item: Item, trail: string[]): NavNode[] {
    if ('items' in item) {
      const children = item.items.flatMap((inner) => this.#resolveItem(inner, trail))
      return children.length > 0 ? [{type: 'section', title: item.title, children}] : []
    }
    const {title, target, place} = item
    if (title === null && target.includes('*')) return this.#expand(item, trail)

    const path = pathOf(item, trail[0] as string)
    if (title === null || !this.#folderOf(item, path)) {
      return [nodeFor(title, place.setting && title === null ? target : path, place, this.context)]
    }
    if (!trail.includes(path)) return this.#sectionOf(title, path, trail)
    const reason = `\`${target}\` stays a link, since that folder's list has led here`
    this.context.report({ruleId: 'invalid-nav-file', reason, loss: 'navigation', ...place})
    return [{type: 'link', title, url: target}]
  }

  /** A link with a title and a slash at its end stands for all that is in a folder. */
  #folderOf({title, target}: Target, path: string): Folder | undefined {
    return title !== null && target.endsWith('/') ? this.#folders.get(path) : undefined
  }

  #sectionOf(title: string, path: string, trail: string[]): NavNode[] {
    // Lists that each link to the next one twice would make a navigation without end.
    if (++this.#visits > 100 + 20 * this.#folders.size) {
      throw new RangeError('the lists link to their folders too often')
    }
    const children = this.#contentOf([path, ...trail])
    return children.length > 0 ? [{type: 'section', title, children}] : []
  }

  #expand(item: Target, trail: string[]): NavNode[] {
    const found = matchWildcard(this.#folders, trail[0] as string, item.target)
    if (found.length === 0 && item.target !== '*')
      return [nodeFor(null, item.target, item.place, this.context)]

    return found.flatMap((one) => {
      if (this.#taken.has(one) || trail.includes(one.path)) return []
      if (!('folders' in one)) return item.target.endsWith('/') ? [] : this.#take(one, null)
      this.#taken.add(one)
      return this.#sectionOf(titleOfName(posix.basename(one.path)), one.path, trail)
    })
  }

  #take(page: SourcePage, title: string | null): NavNode {
    this.#taken.add(page)
    return {type: 'page', title, page}
  }
}

function pathOf({target}: Target, folder: string): string {
  if (splitUrl(target).isExternal) return target
  return target.startsWith('/') && !target.endsWith('/')
    ? target
    : pathFrom(target.startsWith('/') ? '.' : folder, target)
}
