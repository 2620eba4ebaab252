/// <reference types="node" />
import {createHash} from 'node:crypto'
import type {Page, SiteMessage} from '@pymd/mkdocs'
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
  readonly #html = new Map<string, string>()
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

  htmlOf(page: Page): string | undefined {
    return this.#html.get(page.path)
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
      await this.#store({...place, ...(await readNative(page, context))}, '', page.sourcePath)
      return []
    }

    const rendering = await this.renderer.render(page, keptIn(context.store.get(place.id)))
    const {key, rendered, includes, messages, isKeepable} = rendering
    for (const path of includes) {
      source.includes.set(path, (source.includes.get(path) ?? new Set()).add(page.path))
    }
    context.watcher?.add(includes)
    source.log(page.path, messages, page.sourcePath)
    this.#html.set(page.path, rendered.html)

    const plain = {...place, data: {...source.data(page)}, body: page.body, rendered}
    const entry = theme?.entry(plain) ?? plain
    await this.#store(isKeepable ? withKept(entry, rendered) : entry, isKeepable ? key : '')
    return messages
  }

  async #store(entry: Entry, key: string, path?: string): Promise<void> {
    const {store, parseData} = this.context
    const digest = [mark, key, checksumOf(entry), hashOf([entry.data, entry.body])].join(' ')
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

/** How a page was before the theme changed it. Mostly its HTML is a part of the entry's. */
interface Original {
  html: string | [start: number, end: number]
  metadata: Kept['rendered']['metadata']
}

type Keeping = Entry & {rendered?: {metadata?: {pymdOriginal?: Original}}}

function withKept(entry: Entry, {html, metadata}: Kept['rendered']): Keeping {
  const {rendered = {html: ''}} = entry
  if (rendered.html === html && rendered.metadata === metadata) return entry
  const start = rendered.html.indexOf(html)
  const pymdOriginal: Original = {
    html: start === -1 ? html : [start, start + html.length],
    metadata
  }
  return {...entry, rendered: {...rendered, metadata: {...rendered.metadata, pymdOriginal}}}
}

function keptIn(entry: Keeping | undefined): Kept | undefined {
  const [, key] = String(entry?.digest).split(' ')
  if (!key || !entry?.rendered || !isWhole(entry)) return undefined
  const {rendered} = entry
  const {html, metadata} = rendered.metadata?.pymdOriginal ?? rendered
  return {
    key,
    rendered: {html: Array.isArray(html) ? rendered.html.slice(...html) : html, metadata}
  }
}

function isWhole(entry: Entry): boolean {
  return String(entry.digest).split(' ')[2] === checksumOf(entry)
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
