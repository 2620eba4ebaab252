// The parts of Astro's API that we use. Its own types would make all of Astro a dependency.
import type {unified} from '@astrojs/markdown-remark'

export type UnifiedProcessor = ReturnType<typeof unified>

export interface Logger {
  warn(message: string): void
}

export interface MarkdownConfig {
  processor: {name: string; options: object}
  gfm?: boolean | undefined
  smartypants?: UnifiedProcessor['options']['smartypants']
}

export interface AnyIntegration {
  name: string
  hooks: object
}

export interface SetupContext {
  config: {
    root: {href: string}
    cacheDir?: {href: string}
    markdown: MarkdownConfig
    integrations?: AnyIntegration[]
  }
  logger: Logger
  addWatchFile(path: string): void
  updateConfig(config: {markdown: {processor: UnifiedProcessor; syntaxHighlight?: false}}): unknown
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:config:done'(context: Pick<SetupContext, 'config'>): void
  }
}

export interface Loader {
  name: string
  load(context: never): Promise<void>
}

export interface EntryInfo {
  data: Record<string, unknown>
  body: string
}

/** How a loader reads the files with one extension. */
export interface EntryType {
  getEntryInfo(file: {contents: string}): Promise<EntryInfo>
}
