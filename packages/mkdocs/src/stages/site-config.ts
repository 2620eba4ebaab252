import {statSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import type {Extension, MkdocsOptions, Options} from '@pymd/markdown'
import type {Language, SiteConfig} from '@pymd/site'
import type {Config} from '../config.js'
import {findRoot} from '../project.js'
import type {LoadOptions} from '../types.js'

/** The configuration as plugins see it. */
export class PluginConfig implements SiteConfig {
  readonly path: string
  readonly drafts: boolean
  readonly env: SiteConfig['env']
  extensions: Extension[]
  extensionConfigs: SiteConfig['extensionConfigs']
  languages: Language[] = []
  #root: string | undefined
  readonly #config: Config
  readonly #options: LoadOptions
  readonly #language: Language | undefined
  readonly #isSanitized: () => boolean

  constructor(
    config: Config,
    options: LoadOptions,
    language: Language | undefined,
    isSanitized: () => boolean
  ) {
    this.#config = config
    this.#options = options
    this.#language = language
    this.#isSanitized = isSanitized
    this.#root = options.root && resolve(options.root)
    this.path = config.path
    this.drafts = options.drafts ?? false
    this.env = options.env ?? process.env
    this.extensions = config.options.extensions
    this.extensionConfigs = config.options.extensionConfigs
  }

  get settings(): Record<string, unknown> {
    return this.#config.settings
  }

  set settings(settings: Record<string, unknown>) {
    this.#config.settings = settings
  }

  get docsDir(): string {
    return resolve(dirname(this.path), this.#config.text('docs_dir') ?? 'docs')
  }

  get root(): string {
    this.#root ??= findRoot(this.path, this.docsDir)
    return this.#root
  }

  get useDirectoryUrls(): boolean {
    return this.#config.flag('use_directory_urls') ?? true
  }

  get language(): Language | undefined {
    return this.#language ?? this.languages[0]
  }

  get isSanitized(): boolean {
    return this.#isSanitized()
  }

  /** The site's Markdown options, with what its plugins have added. */
  get options(): MkdocsOptions {
    const {extensions, extensionConfigs} = this
    return {...this.#config.options, extensions: extensions as string[], extensionConfigs}
  }

  /** The same, after the option `markdown`, which may change what it is given. */
  get markdownOptions(): Options {
    return this.#options.markdown?.(copyOf(this.options)) ?? this.options
  }

  checkDocsDir(): void {
    const {docsDir} = this
    if (!statSync(docsDir, {throwIfNoEntry: false})?.isDirectory()) {
      this.#config.refuse(['docs_dir'], `\`docs_dir\` is ${docsDir}, which is not a folder`)
    }
    if (docsDir === dirname(this.path)) {
      const problem = '`docs_dir` must not be the folder of the configuration itself'
      this.#config.refuse(['docs_dir'], problem)
    }
  }
}

/** Unlike `structuredClone`, this lets functions pass. */
function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value
  if (value?.constructor !== Object) return value
  const entries = Object.entries(value).map(([key, inner]) => [key, copyOf(inner)])
  return Object.fromEntries(entries)
}
