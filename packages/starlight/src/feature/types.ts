import type {Entry, PageData, PublishedFile, SiteData, SiteSetupContext} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import type {Element, ElementContent, Parents} from 'hast'
import type {Pluggable, PluggableList} from 'unified'
import type {VFile} from 'vfile'

/**
 * One folder of `src/features`. If it has a `style.css` or a `client.ts`, they go to the pages that
 * use the feature. The script is a module, and is sent as `tsc` builds it, so it imports nothing.
 */
export interface Feature {
  /** The name of its folder. */
  name: string
  /** The MkDocs plugins whose job it does, and which therefore need no warning. */
  replacedPlugins?: string[]
  /** What it does for this site, or nothing if the site does not use it. */
  setup(context: FeatureContext): FeatureParts | undefined
}

export interface FeatureContext {
  site: Site
  data: SiteData
  /** The options that the user gave. */
  own: StarlightOptions
  astro: SiteSetupContext
}

/** All that a feature can do. The parts that take a page must depend on no other page. */
export interface FeatureParts {
  /** Lists add up and objects merge. The user's own options win. */
  starlight?: StarlightOptions
  /** Starlight's components to replace, by their paths. Those of the user and of plugins win. */
  components?: Record<string, string>
  /** The path of a route middleware. */
  middleware?: string
  /** Change the site's Markdown options. */
  markdown?(options: Site['options']): Site['options']
  remarkPlugins?: PluggableList
  /** These run before raw HTML is parsed. */
  firstRehypePlugins?: PluggableList
  /**
   * Gets each element, those of raw HTML too, in one walk that all features share. What it returns
   * takes the element's place, and is neither entered nor shown to later features.
   */
  element?(node: Element, visit: Visit): ElementContent | undefined
  /** These run after that walk, and before the project's plugins and Expressive Code. */
  rehypePlugins?: PluggableList
  /** Give a plugin to run in the place of one of the project's rehype plugins, or that one itself. */
  adapt?(plugin: Pluggable): Pluggable
  /** These run after the project's plugins and Expressive Code. */
  lastRehypePlugins?: PluggableList
  /** Change a rendered page's entry, whose `data` is Starlight's front matter. */
  entry?(entry: Entry, page: PageData): Entry
  /**
   * Which pages use the feature, besides those that `visit.use` or `useFeature` marks. `'all'` takes
   * in the pages that are not from MkDocs.
   */
  pages?: 'all' | ((entry: Entry, page: PageData) => boolean)
  /** Further tags for those pages, before the feature's own style and script. */
  head?: HeadTag[]
  /** Likewise, but after them. */
  lastHead?: HeadTag[]
  /** JSON for its components, which import it from `virtual:pymd/<name>`. */
  settings?: unknown
  /** What to publish if any page uses the feature. */
  files?(): PublishedFile[]
}

export interface Visit {
  parent: Parents
  /** The element's place among the parent's children. */
  index: number
  file: VFile
  /** Send the feature's style and script with this page. */
  use(): void
}

export interface HeadTag {
  tag: 'link' | 'meta' | 'noscript' | 'script' | 'style' | 'title'
  attrs?: Record<string, string | boolean | undefined>
  content?: string
}

/** Those of Starlight's options that we look at. */
export interface StarlightOptions {
  components?: Record<string, string>
  customCss?: string[]
  extraCss?: boolean
  extraJavascript?: boolean
  expressiveCode?: boolean | Record<string, unknown>
  head?: HeadTag[]
  markdown?: {processedDirs?: string[]}
  pagination?: boolean
  plugins?: object[]
  sidebar?: unknown
  title?: unknown
  titleDelimiter?: string
  [name: string]: unknown
}

/** A feature that a site uses. */
export interface ActiveFeature extends FeatureParts {
  name: string
}
