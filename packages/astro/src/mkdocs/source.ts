/// <reference types="node" />
import {relative, sep} from 'node:path'
import type {Page, Site, SiteMessage} from '@pymd/mkdocs'
import type {Logger} from '../host.js'
import {logMessages} from '../results.js'
import type {LoaderContext} from '../site/host.js'
import {queued} from '../site/queue.js'
import {type PageData, pageData} from './data.js'
import type {Theme} from './theme.js'

export interface SourceOptions {
  load(): Promise<Site>
  /** Called after the site was loaded again. */
  onReload(): void
  /** Have `astro dev` show the entries as they are now. */
  showEntries(store: LoaderContext['store']): Promise<void>
  root: string
  base: string
  logger: Logger
  theme: Theme | undefined
  /** The absolute path of the theme's `nativeFolder`. */
  nativeFolder: string | undefined
  /** Whether MkDocs' warnings fail the build. */
  isStrict: boolean
}

/** A site as it was last loaded, which the integration hands to the loaders. */
export class Source {
  site: Site
  /** The files that pages have brought in, and those pages. */
  readonly includes = new Map<string, Set<string>>()
  readonly #first: string
  #logged = new Map<string, Set<string>>()

  constructor(
    site: Site,
    readonly options: SourceOptions
  ) {
    this.site = site
    this.#first = this.#setup()
  }

  /** Load the site again after the loading that is under way, once for any number of calls. */
  readonly reload = queued(async () => {
    this.site = await this.options.load()
    this.log('', this.site.messages)
    this.options.onReload()
  })

  /** Whether something has changed that Astro and the theme read only as they start. */
  get needsRestart(): boolean {
    return this.#setup() !== this.#first
  }

  /** A file that is not there, and for whose change Astro restarts. */
  get restartSignal(): string {
    return `${this.site.configPath}.restart`
  }

  isWatched(path: string): boolean {
    const {watch} = this.site
    return this.includes.has(path) || watch.some((one) => (path + sep).startsWith(one + sep))
  }

  data(page: Page): PageData {
    return pageData(page, this.site, this.options.base)
  }

  filePath({sourcePath}: Page): string {
    return relative(this.options.root, sourcePath).replaceAll(sep, '/')
  }

  /** Log the messages that `owner`, a page or the site, did not have the last time. */
  log(owner: string, messages: SiteMessage[], path?: string): void {
    const replaced = this.options.theme?.replacedPlugins ?? []
    const keyOf = ({file, line, column, reason}: SiteMessage): string =>
      [file, line, column, reason].join()
    const isDue = (message: SiteMessage): boolean =>
      !this.#logged.get(owner)?.has(keyOf(message)) &&
      !(message.ruleId === 'unsupported-plugin' && replaced.includes(message.actual ?? ''))
    logMessages(this.options.logger, messages.filter(isDue), path)
    this.#logged.set(owner, new Set(messages.map(keyOf)))
  }

  #setup(): string {
    const {locales, nav, options, settings} = this.site
    const {theme} = this.options
    const withoutNav = (all: object): object => ({...all, nav: undefined})
    const languages = locales.map((one) => ({
      ...withoutNav(one),
      settings: withoutNav(one.settings)
    }))
    return JSON.stringify([
      withoutNav(settings),
      options,
      languages,
      theme && !theme.followsNav && nav
    ])
  }
}
