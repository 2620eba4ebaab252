/// <reference types="node" />
// A page's HTML is kept under the digest of its Markdown tree, which is quick to make and holds all that
// plugins have read for it. Where no plugin can have read anything, `inputs.ts` spares the tree too.
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {isUnifiedProcessor, unified} from '@astrojs/markdown-remark'
import type {PresetOptions} from '@pymd/markdown'
import {
  type AnchorReference,
  type Page,
  remarkSiteLinks,
  type Site,
  type SiteMessage
} from '@pymd/mkdocs'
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
import {hashOf} from './hash.js'
import {Inputs, type Reads} from './inputs.js'
import {foldersOf} from './project-files.js'
import {checksAnchors} from './strict.js'
import type {Theme} from './theme.js'

export interface RendererOptions {
  site(): Site
  base: string
  config: SiteConfig
  theme: Theme | undefined
  /** What the user adds to the site's Markdown options. */
  added: PresetOptions
}

/** What is kept of a page between builds. It is plain JSON. */
export interface Kept extends Reads {
  /** The digest of its tree. There is none if that must be made into HTML each time. */
  tree: string | undefined
  inputs: string | undefined
  rendered: NonNullable<Entry['rendered']>
  messages: SiteMessage[]
  anchorLinks: AnchorReference[]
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
  /** Whether a remark plugin runs of which we do not know what it reads. */
  #hasOtherPlugins = true
  readonly #inputs = new WeakMap<Site, Inputs>()
  #current: {keptKey: string | undefined; checkpoint?: Checkpoint} = {keptKey: undefined}
  #last: Promise<unknown> = Promise.resolve()

  constructor(options: RendererOptions) {
    this.#options = options
  }

  render(page: Page, kept: Kept | undefined): Promise<Kept> {
    const rendering = this.#last.then(() => this.#render(page, kept))
    this.#last = rendering.catch(() => {})
    return rendering
  }

  async #render(page: Page, kept: Kept | undefined): Promise<Kept> {
    this.#renderer ??= this.#create()
    const renderer = await this.#renderer
    const site = this.#options.site()
    const inputs = this.#inputsOf(site)
    if (kept?.inputs && kept.inputs === inputs?.of(page, kept)) return kept

    this.#current = {keptKey: kept?.tree}
    // Two languages may share a source, so a page goes by its place among the pages.
    const fileURL = pathToFileURL(join(site.docsDir, page.path))
    const {code: html, metadata} = await renderer.render(page.text, {fileURL})

    const {file, key, messageCount} = this.#current.checkpoint as Checkpoint
    const isKept = key !== undefined && key === kept?.tree
    const messages = (isKept ? file.messages.slice(0, messageCount) : file.messages).map(toPlain)
    const reads = {includes: file.data.pymd?.includes ?? [], lookups: file.data.pymdLookups ?? []}
    return {
      // The warnings of rehype plugins would not come again for an emptied tree.
      tree: messages.length === messageCount ? key : undefined,
      inputs: inputs?.of(page, reads),
      rendered: isKept ? kept.rendered : {html, metadata},
      ...{messages, ...reads},
      anchorLinks: checksAnchors(site) ? (file.data.pymdAnchorLinks ?? []) : []
    }
  }

  #inputsOf(site: Site): Inputs | undefined {
    if (site.hasPageStages || this.#hasOtherPlugins) return undefined
    const inputs = this.#inputs.get(site) ?? new Inputs(site, this.#environment)
    this.#inputs.set(site, inputs)
    return inputs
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
    // To MkDocs, `:::name` and `:name` are text.
    const others = project.remarkPlugins.filter(
      (one) => !isOwnPlugin(one) && !isRemarkDirective(one)
    )
    const extensions = [...site().options.extensions, ...(added.extensions ?? [])]
    this.#hasOtherPlugins =
      !others.every(isStarlights) || extensions.some((one) => typeof [one].flat()[0] !== 'string')
    const processor = unified({
      gfm: false,
      smartypants: false,
      remarkRehype: project.remarkRehype,
      remarkPlugins: [
        // The pages keep their URLs, so a link keeps the form that it had on the old site.
        [remarkSiteLinks, {site, base, addsSlash: config.trailingSlash === 'always'}],
        remarkWithoutImages,
        ...(theme?.remarkPlugins ?? []),
        ...others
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

/** Its plugin for asides has no name of its own. */
function isStarlights(plugin: unknown): boolean {
  return (
    typeof plugin === 'function' &&
    /remarkAsides\(|remarkDirectivesRestoration/.test(String(plugin))
  )
}

/** The fields that are logged. A message is an `Error`, which the store cannot hold. */
function toPlain(message: SiteMessage): SiteMessage {
  const {file, line, column, reason, fatal, note, ruleId, failsStrict} = message
  return {file, line, column, reason, fatal, note, ruleId, failsStrict} as SiteMessage
}

function digestOf(environment: string, tree: Root, file: VFile): string | undefined {
  try {
    return hashOf(environment, JSON.stringify([file.path, String(file), tree, file.data]))
  } catch {
    // A plugin may have left something in there that is no JSON.
    return undefined
  }
}
