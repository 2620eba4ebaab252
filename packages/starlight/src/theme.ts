import type {Entry, PageData, PublishedFile, SiteData, SiteSetupContext, Theme} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import {checkOptions, is} from '@pymd/util'
import type {Pluggable, PluggableList} from 'unified'
import {entryId, toEntry} from './config/entry.js'
import {markdownOptions} from './config/markdown.js'
import {siteOptions} from './config/starlight.js'
import {ownFile} from './feature/assets.js'
import {mergeOptions, starlightPlugin} from './feature/options.js'
import {rehypeElements} from './feature/page.js'
import {FeatureSet} from './feature/set.js'
import type {ActiveFeature, StarlightOptions} from './feature/types.js'
import {features} from './features/index.js'

export type Starlight = (options: object) => {name: string; hooks: object}

/** Node has most of the schema's modules loaded, and Vite would compile each for `content.config.js`. */
const externalSchema = {
  name: 'pymd-external-schema',
  configEnvironment: (name: string) =>
    name === 'astro' ? {resolve: {external: ['@astrojs/starlight/schema']}} : undefined
}

export class StarlightTheme implements Theme {
  readonly #starlight: Starlight
  readonly #own: StarlightOptions
  #features: FeatureSet | undefined
  #siteTitle = ''

  readonly id = entryId
  readonly followsNav = true
  readonly nativeFolder = 'content/docs'
  readonly replacedPlugins = features.flatMap(({replacedPlugins = []}) => replacedPlugins)

  constructor(starlight: Starlight, own: StarlightOptions) {
    const {extraCss, extraJavascript} = own
    checkOptions(
      'mkdocs',
      {extraCss: is.boolean, extraJavascript: is.boolean},
      {extraCss, extraJavascript}
    )
    this.#starlight = starlight
    this.#own = own
  }

  integrations(site: Site, data: SiteData, astro: SiteSetupContext): Array<ReturnType<Starlight>> {
    const own = this.#own
    this.#features = new FeatureSet(features, {site, data, own, astro})
    astro.updateConfig({vite: {plugins: [this.#features.vitePlugin(), externalSchema]}})
    this.#siteTitle = typeof own.title === 'string' ? own.title : data.title
    const options = mergeOptions([siteOptions(site, data), ...this.#features.options()], own)
    const plugin = starlightPlugin([{middleware: ownFile('dist/middleware.js')}, ...this.#active])
    return [this.#starlight({...options, plugins: [...(options.plugins ?? []), plugin]})]
  }

  get #active(): ActiveFeature[] {
    return this.#features?.active ?? []
  }

  markdown(options: Site['options']): Site['options'] {
    return this.#active.reduce(
      (sum, {markdown}) => markdown?.(sum) ?? sum,
      markdownOptions(options)
    )
  }

  get remarkPlugins(): PluggableList {
    return this.#active.flatMap(({remarkPlugins = []}) => remarkPlugins)
  }

  get rehypePlugins(): PluggableList {
    // A change to a plugin's options has all pages rendered again, and the sidebar is in none of them.
    const withoutSidebar = this.#active.map((feature) => ({
      ...feature,
      starlight: {...feature.starlight, sidebar: undefined}
    }))
    return [
      ...this.#active.flatMap(({firstRehypePlugins = []}) => firstRehypePlugins),
      [rehypeElements, withoutSidebar],
      ...this.#active.flatMap(({rehypePlugins = []}) => rehypePlugins)
    ]
  }

  adapt(plugin: Pluggable): Pluggable {
    return this.#active.reduce((sum, {adapt}) => adapt?.(sum) ?? sum, plugin)
  }

  get lastRehypePlugins(): PluggableList {
    return this.#active.flatMap(({lastRehypePlugins = []}) => lastRehypePlugins)
  }

  files(): PublishedFile[] {
    return this.#features?.files() ?? []
  }

  entry(given: Entry<PageData>): Entry {
    const {sidebar, pagination, titleDelimiter = '|'} = this.#own
    const entry = toEntry(given, {
      titleSuffix: ` ${titleDelimiter} ${this.#siteTitle}`,
      followsNav: !sidebar && pagination !== false
    })
    return this.#features?.entry(entry, given.data) ?? entry
  }
}
