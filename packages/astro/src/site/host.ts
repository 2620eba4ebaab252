// The further parts of Astro's API that a whole site needs. See `../host.ts`.
import type {AstroMarkdownOptions, MarkdownHeading} from '@astrojs/markdown-remark'
import type {AnyIntegration, EntryType, Logger, MarkdownConfig} from '../host.js'

export interface SiteConfig {
  root: {href: string}
  publicDir: {href: string}
  srcDir?: {href: string}
  outDir?: {href: string}
  cacheDir?: {href: string}
  adapter?: unknown
  trailingSlash?: string
  experimental?: object
  site?: string | undefined
  base: string
  integrations: AnyIntegration[]
  markdown: MarkdownConfig & Pick<AstroMarkdownOptions, 'shikiConfig' | 'syntaxHighlight'>
}

export interface SiteSetupContext {
  command: string
  config: SiteConfig
  logger: Logger & {info?(message: string): void}
  addWatchFile(path: string): void
  injectScript(stage: 'page', content: string): void
  updateConfig(config: object): unknown
}

export interface ServerContext {
  refreshContent?: ((options: {loaders?: string[]}) => Promise<void>) | undefined
}

export interface SiteIntegration {
  name: string
  hooks: {
    'astro:config:setup'(context: SiteSetupContext): Promise<void>
    'astro:config:done'(context: {config: SiteConfig; logger: Logger}): void
    'astro:server:setup'?(context: ServerContext): void
    'astro:build:done'(context: {dir: {href: string}}): Promise<void>
  }
}

export interface Entry<Data extends object = Record<string, unknown>> {
  id: string
  data: Data
  body?: string
  filePath?: string
  digest?: string | number
  /** Whether Astro renders it from `filePath`, as it does MDX. */
  deferredRender?: boolean
  rendered?: {
    html: string
    metadata?: {headings?: MarkdownHeading[]; frontmatter?: Record<string, unknown>}
  }
}

export interface LoaderContext {
  config: {integrations: AnyIntegration[]}
  logger: {error(message: string): void}
  store: {
    get(id: string): Entry | undefined
    set(entry: Entry): unknown
    keys(): string[]
    delete(id: string): unknown
  }
  watcher?:
    | {
        add(paths: string[]): unknown
        emit(event: 'change', path: string): unknown
        on(event: 'all', listener: (event: string, path: string) => void): unknown
      }
    | undefined
  entryTypes?: Map<string, EntryType>
  generateDigest(data: string): string
  parseData(entry: Pick<Entry, 'id' | 'data' | 'filePath'>): Promise<Entry['data']>
}

export interface SiteLoader {
  name: string
  load(context: LoaderContext): Promise<void>
}
