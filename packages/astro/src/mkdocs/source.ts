/// <reference types="node" />
import {relative, sep} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {isUnifiedProcessor, unified} from '@astrojs/markdown-remark'
import type {PresetOptions} from '@pymd/markdown'
import {type Page, remarkSiteLinks, type Site} from '@pymd/mkdocs'
import {isRemarkDirective} from '../directives.js'
import type {Logger, UnifiedProcessor} from '../host.js'
import {mergeOptions} from '../options.js'
import {addPreset, isOwnPlugin} from '../preset.js'
import {rehypePlainImages} from '../results.js'
import type {Entry, SiteConfig} from '../site/host.js'
import {type PageData, pageData} from './data.js'
import type {Theme} from './theme.js'

type Renderer = Awaited<ReturnType<UnifiedProcessor['createRenderer']>>

export interface SourceOptions {
  site: Site
  reload(): Promise<Site>
  config: SiteConfig
  logger: Logger
  theme: Theme | undefined
  /** What the user adds to the site's Markdown options. */
  added: PresetOptions
}

/** A site, as the integration hands it to the loaders. */
export class Source {
  site: Site
  readonly base: string
  readonly #options: SourceOptions
  #renderer: Promise<Renderer> | undefined

  constructor(options: SourceOptions) {
    this.site = options.site
    this.base = options.config.base.replace(/\/?$/, '/')
    this.#options = options
  }

  async reload(): Promise<void> {
    this.site = await this.#options.reload()
  }

  data(page: Page): PageData {
    return pageData(page, this.site, this.base)
  }

  id(page: Page): string {
    return this.#options.theme?.id(this.data(page)) ?? page.path
  }

  async render(page: Page): Promise<Entry> {
    const {config, theme} = this.#options
    this.#renderer ??= this.#createRenderer()
    const renderer = await this.#renderer
    const {code, metadata} = await renderer.render(page.text, {
      fileURL: pathToFileURL(page.sourcePath)
    })
    const entry = {
      id: this.id(page),
      data: {...this.data(page)},
      body: page.body,
      filePath: relative(fileURLToPath(config.root.href), page.sourcePath).replaceAll(sep, '/'),
      rendered: {html: code, metadata}
    }
    return theme?.entry(entry) ?? entry
  }

  /** A processor for the site's pages alone, so the project's other pages keep their syntax. */
  #createRenderer(): Promise<Renderer> {
    const {added, config, logger, theme} = this.#options
    const {processor: shared, shikiConfig, syntaxHighlight} = config.markdown
    const project = (isUnifiedProcessor(shared) ? shared : unified()).options
    const processor = unified({
      gfm: false,
      smartypants: false,
      remarkRehype: project.remarkRehype,
      remarkPlugins: [
        [remarkSiteLinks, {site: () => this.site, base: this.base}],
        ...(theme?.remarkPlugins ?? []),
        // To MkDocs, `:::name` and `:name` are text.
        ...project.remarkPlugins.filter((one) => !isOwnPlugin(one) && !isRemarkDirective(one))
      ] as typeof project.remarkPlugins,
      rehypePlugins: [
        ...(theme?.rehypePlugins ?? []),
        ...project.rehypePlugins.filter((one) => !isOwnPlugin(one)),
        ...(theme?.lastRehypePlugins ?? []),
        // Images are published at their old URLs.
        rehypePlainImages
      ] as typeof project.rehypePlugins
    })
    const options = theme?.markdown(this.site.options) ?? this.site.options
    const changes = addPreset(processor, mergeOptions(options, added), logger)
    return processor.createRenderer({shikiConfig, syntaxHighlight, ...changes})
  }
}
