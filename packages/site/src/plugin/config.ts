import type {Extension} from '@pymd/markdown'

/** The keys and indices that lead to a setting, such as `['nav', 0, 'Home']`. */
export type SettingPath = ReadonlyArray<string | number>

/** A language of a site. */
export interface Language {
  /** Its code, as the configuration has it: `en`, `pt_BR`. */
  locale: string
  /** Its name, for a language picker. */
  name: string
  /** Where its pages start, from the site's root: `fr/`, or `''` for the default language. */
  url: string
}

/** A site's configuration. Only the stage `config` may change it, and `files` the setting `nav`. */
export interface SiteConfig {
  /** The absolute path of the configuration file. */
  readonly path: string
  /** The folder that plugins may read: the repository's root, or else the configuration's folder. */
  readonly root: string
  /** The absolute path of `docs_dir`. */
  readonly docsDir: string
  readonly useDirectoryUrls: boolean
  /** Whether drafts are wanted, as in a dev server. */
  readonly drafts: boolean
  /** Whether pages go through a sanitizer. Their text must then not make a plugin read the disk. */
  readonly isSanitized: boolean
  /** The variables of the environment. */
  readonly env: Readonly<Record<string, string | undefined>>
  /** All of `mkdocs.yml`, after `INHERIT`. */
  settings: Record<string, unknown>
  /** The Markdown extensions: our names, or remark plugins. */
  extensions: Extension[]
  /** The options of each extension, by its name. */
  extensionConfigs: Record<string, Record<string, unknown>>
  /**
   * Set this to the site's languages, the default one first. All stages then run once for each, with
   * settings, files and plugins of its own. Markdown extensions are those of the first.
   */
  languages: Language[]
  /** The language that is being loaded. */
  readonly language: Language | undefined
}

/** A plugin's own settings. One of the wrong type is an error at its line. */
export interface PluginOptions {
  /** All of them, as written. */
  readonly values: Readonly<Record<string, unknown>>
  /** Where they stand in the configuration. */
  readonly path: SettingPath
  text(key: string): string | undefined
  flag(key: string): boolean | undefined
  number(key: string): number | undefined
  list(key: string): unknown[]
  /** A list of strings. One string counts as a list of one. */
  texts(key: string): string[] | undefined
  /** The options in a nested map. */
  section(key: string): PluginOptions
  /** The options in each map of a list. */
  sections(key: string): PluginOptions[]
  /** Warn of each option but these. List also those that make no difference to a reader. */
  allow(keys: readonly string[]): void
  /** Throw an error that names the option's line, and what it accepts. */
  refuse(key: string, expected: string): never
}
