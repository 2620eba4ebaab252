import {resolve} from 'node:path'
import type {Language, NavNode, OutputFile, SiteContext, SourcePage} from '@pymd/site'
import {describeValue} from '@pymd/util'
import {Config} from './config.js'
import {anchorsIn} from './links/html.js'
import {LinkResolver, type SourceRouting} from './links/resolver.js'
import {NavReader} from './nav/read.js'
import {checkOutputPaths, findFiles, findThemeFiles} from './pages/find-files.js'
import {PageTitles} from './pages/page-titles.js'
import {type PageSource, SourceFiles} from './pages/source-files.js'
import {confineIncludes, dropMissingAppendices, widenSnippetPaths} from './project.js'
import {makeRenderer} from './render/make-renderer.js'
import type {Visit} from './render/page-plugin.js'
import type {Conversion, Renderer} from './render/renderer.js'
import {type Selected, selectPlugins} from './stages/select.js'
import {PluginConfig} from './stages/site-config.js'
import {type Services, Stages} from './stages/stages.js'
import type {LoadOptions} from './types.js'
import {validationOf} from './validation.js'

type Outline = ReturnType<SiteContext['outlineOf']>

interface OtherLanguage {
  language: Language
  /** The default language's edition. */
  first: Edition
}

/** A site in one language: its plugins, and the files and the navigation that they leave. */
export class Edition {
  readonly siteConfig: PluginConfig
  readonly stages: Stages
  readonly titles = new PageTitles((page, withPlugins) =>
    this.renderer.headingOf({
      ...this.visit(page, 'title'),
      ...(!withPlugins && {stages: undefined})
    })
  )
  files!: SourceFiles
  renderer!: Renderer
  nav: NavNode[] = []
  #navReader!: NavReader
  #unrouted!: LinkResolver
  readonly #outlines = new Map<SourcePage, Outline>()
  #isOutlining = false

  static async load(
    path: string | URL,
    options: LoadOptions,
    other?: OtherLanguage
  ): Promise<Edition> {
    const config = new Config(path, options.env)
    const edition = new Edition(config, await selectPlugins(config, options), options, other)
    await edition.#configure(other?.first)
    await edition.#findContent()
    return edition
  }

  private constructor(
    readonly config: Config,
    plugins: Selected[],
    options: LoadOptions,
    other: OtherLanguage | undefined
  ) {
    const isSanitized = (): boolean => (this.renderer ?? this.#makeRenderer()).isSanitized
    this.siteConfig = new PluginConfig(config, options, other?.language, isSanitized)
    this.stages = new Stages(
      plugins,
      config,
      this.siteConfig,
      () => this.#services(),
      other?.first.stages.shared
    )
  }

  resolver(routing: SourceRouting): LinkResolver {
    return new LinkResolver(this.files, this.config, routing)
  }

  visit(page: PageSource, purpose: Visit['purpose'], resolver = this.#unrouted): Visit {
    return {page, purpose, resolver, stages: this.stages}
  }

  convert(page: PageSource, resolver?: LinkResolver): Conversion {
    return this.renderer.convert(this.visit(page, 'page', resolver))
  }

  async outputs(): Promise<OutputFile[]> {
    const outputs: OutputFile[][] = []
    const render = (page: SourcePage): string => this.convert(page as PageSource).html
    await this.stages.run('outputs', async (plugin, context) => {
      outputs.push(listOf('files', await plugin.outputs({...context, render})))
    })
    return outputs.flat()
  }

  async #configure(first: Edition | undefined): Promise<void> {
    const {config, siteConfig} = this
    const refuse = config.refuseType.bind(config)
    validationOf(config.settings, 'nav', refuse)
    validationOf(config.settings, 'links', refuse)
    widenSnippetPaths(siteConfig)
    for (const name of dropMissingAppendices(siteConfig)) {
      const reason = `\`auto_append\` names \`${name}\`, which is not there`
      config.warn(['markdown_extensions'], 'missing-snippet', reason)
      this.stages.dependencies.add(resolve(config.path, '..', name))
    }
    confineIncludes(siteConfig)
    await this.stages.run('config', (plugin, context) => plugin.config(siteConfig, context))
    siteConfig.checkDocsDir()
    this.renderer = first?.renderer ?? this.#makeRenderer()
  }

  async #findContent(): Promise<void> {
    const {config, stages} = this
    const {docsDir, drafts, useDirectoryUrls} = this.siteConfig
    const files = new SourceFiles({docsDir, drafts, useDirectoryUrls})
    this.files = files
    this.#navReader = new NavReader(config, files)
    this.#unrouted = this.resolver({})

    findFiles(config, files)
    const themeFolder = findThemeFiles(config, files)
    if (themeFolder) stages.dependencies.add(themeFolder)
    await stages.run('files', (plugin, context) => plugin.files(files, context))
    checkOutputPaths(config, files)

    this.nav = this.#navReader.initial()
    await stages.run('nav', async (plugin, context) => {
      this.titles.place(this.nav)
      this.nav = listOf('entries', await plugin.nav(this.nav, context))
    })
    this.#navReader.check(this.nav)
    this.titles.settle(this.nav)
    this.#outlines.clear()
    files.forgetOutputs()
  }

  #makeRenderer(): Renderer {
    return makeRenderer(this.config, () => this.siteConfig.markdownOptions, this.stages)
  }

  #services(): Services {
    const {way} = this.renderer
    return {
      files: this.files,
      readNav: (entries) => this.#navReader.read(entries),
      titleOf: (page) => this.titles.of(page as PageSource),
      parse: way.parse,
      treeOf: (page) => way.treeOf(this.visit(page as PageSource, 'tree')),
      outlineOf: (page) => this.#outlineOf(page as PageSource)
    }
  }

  #outlineOf(page: PageSource): Outline {
    const none = {tocTokens: [], ids: page.anchors}
    if (this.#isOutlining) return none
    const known = this.#outlines.get(page)
    if (known) return known
    let outline: Outline = none
    this.#isOutlining = true
    try {
      const {html, tocTokens} = this.renderer.convert(this.visit(page, 'outline'))
      outline = {tocTokens, ids: new Set([...anchorsIn(html), ...page.anchors])}
    } catch {
      // Rendering the page will say what is wrong with it.
    }
    this.#isOutlining = false
    this.#outlines.set(page, outline)
    return outline
  }
}

function listOf<Item>(noun: string, result: Item[]): Item[] {
  if (Array.isArray(result)) return result
  throw new TypeError(`it must give a list of ${noun}, not ${describeValue(result)}`)
}
