/// <reference types="node" />
// Making a page's Markdown tree is quick, and making HTML of it is not. So the tree is always made,
// with all that plugins read for it and all its warnings, and the HTML is kept under the tree's digest.
import {createHash} from 'node:crypto'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {isUnifiedProcessor, unified} from '@astrojs/markdown-remark'
import type {PresetOptions} from '@pymd/markdown'
import {type Page, remarkSiteLinks, type Site, type SiteMessage} from '@pymd/mkdocs'
import type {Root} from 'mdast'
import type {Pluggable, Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRemarkDirective} from '../directives.js'
import type {UnifiedProcessor} from '../host.js'
import {mergeOptions} from '../options.js'
import {addPreset, isOwnPlugin} from '../preset.js'
import {rehypePlainImages} from '../results.js'
import type {Entry, SiteConfig} from '../site/host.js'
import {environmentDigest} from './environment.js'
import {foldersOf} from './project-files.js'
import type {Theme} from './theme.js'

export interface RendererOptions {
  site(): Site
  base: string
  config: SiteConfig
  theme: Theme | undefined
  /** What the user adds to the site's Markdown options. */
  added: PresetOptions
}

/** What is kept of a page between builds. */
export interface Kept {
  key: string
  rendered: NonNullable<Entry['rendered']>
}

export interface Rendering extends Kept {
  messages: SiteMessage[]
  includes: string[]
  /** Whether its HTML was made anew. */
  isFresh: boolean
  /** Whether it can be kept. The warnings of rehype plugins would not come again. */
  isKeepable: boolean
}

interface Checkpoint {
  file: VFile
  key: string | undefined
  messageCount: number
}

type Renderer = Awaited<ReturnType<UnifiedProcessor['createRenderer']>>

/** Renders the site's pages, one at a time, in a processor of their own. */
export class PageRenderer {
  readonly #options: RendererOptions
  #renderer: Promise<Renderer> | undefined
  #environment = ''
  #current: {keptKey: string | undefined; checkpoint?: Checkpoint} = {keptKey: undefined}
  #last: Promise<unknown> = Promise.resolve()

  constructor(options: RendererOptions) {
    this.#options = options
  }

  render(page: Page, kept: Kept | undefined): Promise<Rendering> {
    const rendering = this.#last.then(() => this.#render(page, kept))
    this.#last = rendering.catch(() => {})
    return rendering
  }

  async #render(page: Page, kept: Kept | undefined): Promise<Rendering> {
    this.#renderer ??= this.#create()
    const renderer = await this.#renderer
    this.#current = {keptKey: kept?.key}
    // Two languages may share a source, so a page goes by its place among the pages.
    const fileURL = pathToFileURL(join(this.#options.site().docsDir, page.path))
    const {code: html, metadata} = await renderer.render(page.text, {fileURL})

    const {file, key, messageCount} = this.#current.checkpoint as Checkpoint
    const isFresh = !kept || key !== kept.key
    return {
      ...(isFresh ? {key: key ?? '', rendered: {html, metadata}} : kept),
      messages: isFresh ? file.messages : file.messages.slice(0, messageCount),
      includes: file.data.pymd?.includes ?? [],
      isFresh,
      isKeepable: !isFresh || (key !== undefined && file.messages.length === messageCount)
    }
  }

  /** The last remark plugin. Where the HTML is kept, it leaves the rehype plugins nothing to do. */
  readonly #remarkCheckpoint = () => (tree: Root, file: VFile) => {
    const key = digestOf(this.#environment, tree, file)
    this.#current.checkpoint = {file, key, messageCount: file.messages.length}
    if (key !== undefined && key === this.#current.keptKey) tree.children = []
  }

  #create(): Promise<Renderer> {
    const {added, base, config, site, theme} = this.#options
    const {processor: shared, shikiConfig, syntaxHighlight} = config.markdown
    const project = (isUnifiedProcessor(shared) ? shared : unified()).options
    const processor = unified({
      gfm: false,
      smartypants: false,
      remarkRehype: project.remarkRehype,
      remarkPlugins: [
        [remarkSiteLinks, {site, base}],
        remarkWithoutImages,
        ...(theme?.remarkPlugins ?? []),
        // To MkDocs, `:::name` and `:name` are text.
        ...project.remarkPlugins.filter((one) => !isOwnPlugin(one) && !isRemarkDirective(one))
      ] as typeof project.remarkPlugins,
      rehypePlugins: [
        ...(theme?.rehypePlugins ?? []),
        ...project.rehypePlugins
          .filter((one) => !isOwnPlugin(one))
          .map((one) => theme?.adapt?.(one as Pluggable) ?? one),
        ...(theme?.lastRehypePlugins ?? []),
        rehypePlainImages
      ] as typeof project.rehypePlugins
    })
    const {options, settings} = site()
    const preset = mergeOptions(theme?.markdown(options) ?? options, added)
    // The loader logs the messages, also of pages that were kept.
    const changes = addPreset(processor, preset, {warn() {}})
    processor.options.remarkPlugins.push(this.#remarkCheckpoint)

    const rest = {shikiConfig, syntaxHighlight, ...changes}
    const values = [
      processor.options,
      project,
      rest,
      config.site,
      base,
      {...settings, nav: undefined}
    ]
    this.#environment = environmentDigest(foldersOf(config), values)
    return processor.createRenderer(rest)
  }
}

/** Images are published at their old URLs, so Astro's two walks for them would find nothing to do. */
function remarkWithoutImages(this: Processor): undefined {
  for (const [plugin] of this.attachers) {
    if (/^(?:remarkCollectImages|rehypeImages)$/.test(plugin.name)) this.use(plugin, false)
  }
}

function digestOf(environment: string, tree: Root, file: VFile): string | undefined {
  try {
    const text = JSON.stringify([file.path, String(file), tree, file.data])
    return createHash('sha1').update(environment).update(text).digest('base64')
  } catch {
    // A plugin may have left something in there that is no JSON.
    return undefined
  }
}
