/// <reference types="node" />
import {createHash} from 'node:crypto'
import type {HostResult, Page, SiteMessage} from '@pymd/mkdocs'
import type {Entry, LoaderContext} from '../site/host.js'
import {isNative, readNative} from './native-pages.js'
import type {Kept, PageRenderer} from './page-renderer.js'
import type {Source} from './source.js'

/** Tells our entries from those of other loaders in the collection. */
const mark = 'pymd'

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
    if (isNative(page, nativeFolder, source.site.docsDir)) {
      await this.#store({...place, ...(await readNative(page, context))}, page.sourcePath)
      return []
    }

    const kept = await this.renderer.render(page, keptIn(context.store.get(place.id)))
    const {rendered, includes, messages, anchorLinks} = kept
    for (const path of includes) {
      source.includes.set(path, (source.includes.get(path) ?? new Set()).add(page.path))
    }
    context.watcher?.add(includes)
    source.log(page.path, messages, page.sourcePath)
    this.#results.set(page.path, {html: rendered.html, anchorLinks})

    const plain = {...place, data: {...source.data(page)}, body: page.body, rendered}
    await this.#store(withKept(theme?.entry(plain) ?? plain, kept))
    return messages
  }

  async #store(entry: Entry, path?: string): Promise<void> {
    const {store, parseData} = this.context
    const digest = [mark, checksumOf(entry), hashOf([entry.data, entry.body])].join(' ')
    const old = store.get(entry.id)
    if (old?.digest === digest && !entry.deferredRender && isWhole(old)) return
    const data = await parseData({...entry, filePath: path ?? entry.filePath})
    // The store passes over an entry with the digest that it has, also if that one is damaged.
    if (old?.digest === digest && !isWhole(old)) this.#delete(entry.id)
    store.set({...entry, data, digest})
  }
}

function isOurs(entry: Entry | undefined): boolean {
  const {digest, rendered} = entry ?? {}
  return digest ? String(digest).startsWith(`${mark} `) : !!rendered?.metadata?.frontmatter?.pymd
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
  if (!stored || !entry.rendered || !isWhole(entry)) return undefined
  const {html, metadata, ...rest} = stored
  const text = Array.isArray(html) ? entry.rendered.html.slice(...html) : html
  return {...rest, rendered: {html: text, metadata}}
}

function isWhole(entry: Entry): boolean {
  return String(entry.digest).split(' ')[1] === checksumOf(entry)
}

function checksumOf({rendered}: Entry): string {
  return hashOf(rendered?.metadata, rendered?.html)
}

function hashOf(value: unknown, text = ''): string {
  return createHash('sha1')
    .update(JSON.stringify(value ?? null))
    .update(text)
    .digest('base64')
}
