import type {HostResult, Page, SiteMessage} from '@pymd/mkdocs'
import type {Entry, LoaderContext} from '../site/host.js'
import {digestOf, hasOrigin, isWhole, originOf} from './digest.js'
import {isNative, readNative} from './native-pages.js'
import type {Kept, PageRenderer} from './page-renderer.js'
import type {Source} from './source.js'

/** Keeps a collection's entries as the site's pages are. */
export class Entries {
  /** The ids of the pages that the site has now. */
  ids = new Set<string>()
  readonly #results = new Map<string, HostResult>()
  readonly #delete: LoaderContext['store']['delete']

  constructor(
    private readonly source: Source,
    private readonly renderer: PageRenderer,
    private readonly context: LoaderContext
  ) {
    const {store} = context
    this.#delete = store.delete.bind(store)
    // In a chain of loaders, Astro's `glob()` deletes each entry that is not its own.
    store.delete = (id) => this.ids.has(id) || this.#delete(id)
  }

  idOf(page: Page): string {
    return this.source.options.theme?.id(this.source.data(page)) ?? page.path
  }

  resultOf(page: Page): HostResult | undefined {
    return this.#results.get(page.path)
  }

  /** Take the site's pages for ours, and drop the entries of those that are gone. */
  sweep(): void {
    const {store} = this.context
    this.ids = new Set(this.source.site.pages.map((page) => this.idOf(page)))
    for (const id of store.keys()) if (!this.ids.has(id) && isOurs(store.get(id))) this.#delete(id)
  }

  /** Bring a page's entry up to date, and get its messages. */
  async update(page: Page): Promise<SiteMessage[]> {
    const {source, context} = this
    const {nativeFolder, theme} = source.options
    const place = {id: this.idOf(page), filePath: source.filePath(page)}
    const old = this.#wholeEntry(place.id)
    if (isNative(page, nativeFolder, source.site.docsDir)) {
      await this.#store({...place, ...(await readNative(page, context))}, old, page.sourcePath)
      return []
    }

    const kept = await this.renderer.render(page, keptIn(old))
    const {rendered, includes, messages, anchorLinks} = kept
    for (const path of includes) {
      source.includes.set(path, (source.includes.get(path) ?? new Set()).add(page.path))
    }
    context.watcher?.add(includes)
    source.log(page.path, messages, page.sourcePath)
    this.#results.set(page.path, {html: rendered.html, anchorLinks})

    const plain = {...place, data: {...source.data(page)}, body: page.body, rendered}
    await this.#store(withKept(theme?.entry(plain) ?? plain, kept), old)
    return messages
  }

  /** A damaged entry is dropped, since the store would pass over a new one with its digest. */
  #wholeEntry(id: string): Entry | undefined {
    const entry = this.context.store.get(id)
    if (!entry || isWhole(entry)) return entry
    if (hasOrigin(entry)) this.#delete(id)
    return undefined
  }

  async #store(entry: Entry, old: Entry | undefined, path?: string): Promise<void> {
    const {store, parseData} = this.context
    const origin = originOf(entry)
    if (old && hasOrigin(old, origin) && !entry.deferredRender) return
    const parsed = {...entry, data: await parseData({...entry, filePath: path ?? entry.filePath})}
    store.set({...parsed, digest: digestOf(origin, parsed)})
  }
}

function isOurs(entry: Entry | undefined): boolean {
  return entry?.digest ? hasOrigin(entry) : !!entry?.rendered?.metadata?.frontmatter?.pymd
}

/** A page as it was before the theme changed it. Mostly its HTML is a part of the entry's. */
interface Stored extends Omit<Kept, 'rendered'> {
  html: string | [start: number, end: number]
  metadata: Kept['rendered']['metadata']
}

type Keeping = Entry & {rendered?: {metadata?: {pymdKept?: Stored}}}

function withKept(entry: Entry, {rendered: {html, metadata}, ...rest}: Kept): Keeping {
  const {rendered = {html: ''}} = entry
  const start = rendered.html.indexOf(html)
  const pymdKept: Stored = {
    ...rest,
    html: start === -1 ? html : [start, start + html.length],
    metadata
  }
  return {...entry, rendered: {...rendered, metadata: {...rendered.metadata, pymdKept}}}
}

function keptIn(entry: Keeping | undefined): Kept | undefined {
  const stored = entry?.rendered?.metadata?.pymdKept
  if (!stored || !entry.rendered) return undefined
  const {html, metadata, ...rest} = stored
  const text = Array.isArray(html) ? entry.rendered.html.slice(...html) : html
  return {...rest, rendered: {html: text, metadata}}
}
