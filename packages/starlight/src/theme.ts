import type {Entry, PageData, PublishedFile, SiteData, SiteSetupContext, Theme} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import rehypeRaw from 'rehype-raw'
import type {PluggableList} from 'unified'
import {Assets, ownFile} from './assets.js'
import {entryId, toEntry} from './config/entry.js'
import {findFavicon} from './config/favicon.js'
import {markdownOptions} from './config/markdown.js'
import {type StarlightOptions, starlightOptions} from './config/starlight.js'
import {rehypeAsides, remarkAsides} from './page/asides.js'
import {rehypeCodeBlocks, rehypeCodeMeta, rehypeLineNumbers} from './page/code.js'
import {rehypeDiagrams} from './page/diagrams.js'
import {rehypeHeadings} from './page/headings.js'
import {rehypeMath} from './page/math.js'

export type Starlight = (options: object) => {name: string; hooks: object}

export class StarlightTheme implements Theme {
  readonly #starlight: Starlight
  readonly #own: StarlightOptions
  readonly #assets = new Assets()

  readonly replacedPlugins = ['search', 'material/search']
  readonly markdown = markdownOptions
  readonly id = entryId
  readonly remarkPlugins: PluggableList = [remarkAsides]
  readonly rehypePlugins: PluggableList = [
    rehypeAsides,
    rehypeCodeMeta,
    // Headings, formulas and diagrams may be written as HTML too.
    rehypeRaw,
    [rehypeMath, this.#assets],
    [rehypeDiagrams, this.#assets],
    rehypeCodeBlocks,
    rehypeHeadings
  ]
  readonly lastRehypePlugins: PluggableList = [rehypeLineNumbers]
  #siteTitle = ''

  constructor(starlight: Starlight, own: StarlightOptions) {
    this.#starlight = starlight
    this.#own = own
  }

  integrations(
    site: Site,
    data: SiteData,
    context: SiteSetupContext
  ): Array<ReturnType<Starlight>> {
    const favicon = findFavicon(site, context.config.publicDir)
    this.#assets.reset(data.href, context.command === 'dev', favicon.files)
    this.#siteTitle = typeof this.#own.title === 'string' ? this.#own.title : data.title
    context.injectScript('page', `import ${JSON.stringify(ownFile('dist/client.js'))}`)
    return [this.#starlight(starlightOptions(site, data, {favicon: favicon.href, ...this.#own}))]
  }

  files(): PublishedFile[] {
    return this.#assets.files()
  }

  entry(entry: Entry<PageData>): Entry {
    const {sidebar, pagination, titleDelimiter = '|'} = this.#own
    return toEntry(entry, {
      titleSuffix: ` ${titleDelimiter} ${this.#siteTitle}`,
      followsNav: !sidebar && pagination !== false
    })
  }
}
