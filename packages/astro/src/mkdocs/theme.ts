import type {Site} from '@pymd/mkdocs'
import type {Pluggable, PluggableList} from 'unified'
import type {AnyIntegration} from '../host.js'
import type {Entry, SiteSetupContext} from '../site/host.js'
import type {PublishedFile} from '../site/publish.js'
import type {PageData, SiteData} from './data.js'

/** How a ready-made layout, such as `@pymd/starlight`, takes part in building a site. */
export interface Theme {
  /** The integrations to run next. They find a unified processor. */
  integrations(site: Site, data: SiteData, context: SiteSetupContext): AnyIntegration[]
  /** The MkDocs plugins whose job it does, and which therefore need no warning. */
  replacedPlugins: string[]
  /** Whether it reads the navigation from `virtual:pymd/site`, so a change needs no restart. */
  followsNav?: boolean | undefined
  /** The folder, below Astro's `srcDir`, of pages that Astro renders itself, as it does `.mdx`. */
  nativeFolder?: string | undefined
  /** What to publish beside the site's own files. */
  files(): PublishedFile[]
  /** Change the site's Markdown options. */
  markdown(options: Site['options']): Site['options']
  /** These run before the project's plugins. */
  remarkPlugins: PluggableList
  rehypePlugins: PluggableList
  /** Give a plugin to run in the place of one of the project's rehype plugins, or that one itself. */
  adapt?(plugin: Pluggable): Pluggable
  /** These run after the project's plugins. */
  lastRehypePlugins: PluggableList
  /** The id of a page's entry. */
  id(data: PageData): string
  /** Give a rendered page the data that the theme's schema expects. */
  entry(entry: Entry<PageData>): Entry
}
