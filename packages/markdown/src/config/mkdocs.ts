import {describeValue, isRecord} from '@pymd/util'
import {readConfigChain, resolvePath} from '#files'
import type {Path} from '../files/types.js'
import type {Config} from '../options/spelling.js'
import {type ConfigDocument, type SettingPath, YamlDocument} from './document.js'
import {extensionsPath, listExtensions} from './extensions.js'
import {entriesOf, mapOf} from './key-order.js'
import {type LeftOut, type MkdocsOptions, toOptions} from './markdown-options.js'
import {withPagesAsNav} from './old-pages.js'
import {type Environment, pythonSchema, type TagContext} from './python-tags.js'
import {noBreakSpaceError} from './yaml.js'
import {parseZensical} from './zensical.js'

export interface MkdocsConfig {
  options: MkdocsOptions
  /** One for each extension or setting that is left out. */
  warnings: string[]
}

/** All that a `mkdocs.yml` says, together with the files that it inherits. */
export interface MkdocsSettings {
  settings: Record<string, unknown>
  options: MkdocsOptions
  /** One for each extension or option that is left out. */
  warnings: LeftOut[]
  /** The absolute paths of the file and of those that it inherits. */
  files: string[]
  /** Where a setting such as `['nav', 0, 'Home']` stands, or else the nearest one around it. */
  placeOf(path: SettingPath): {file: string; line: number}
}

export interface ReadOptions {
  /** The variables for `!ENV` (default: those of the process). */
  env?: Environment | undefined
}

export interface ReadFileOptions extends ReadOptions {
  encoding?: string | undefined
  /** The folder in which MkDocs runs, where snippets' paths start (default: that of the file). */
  cwd?: string | undefined
}

/**
 * Read any YAML or JSON text as a `mkdocs.yml` is read: with PyYAML's types, `!ENV` and Python's
 * tags. A mistake is a `SyntaxError` with a `line`, and its cause in `problem`.
 */
export function parseMkdocsYaml(text: string, {env = processEnv()}: ReadOptions = {}): unknown {
  return parse(text, {env, configDir: '.', docsDir: 'docs'}).value ?? null
}

/** Get the Markdown options from the text of a `mkdocs.yml`. */
export function parseMkdocsConfig(text: string, {env}: ReadOptions = {}): MkdocsConfig {
  if (typeof text !== 'string') {
    throw new TypeError(`parseMkdocsConfig: expected a string, not ${describeValue(text)}`)
  }
  const {settings} = withDocsDir((docsDir) => ({
    settings: settingsOf(parse(text, {env: env ?? processEnv(), configDir: '.', docsDir}))
  }))
  const config = toConfig(toOptions(settings))
  if (settings.INHERIT) {
    config.warnings.unshift(
      `\`INHERIT: ${settings.INHERIT}\` is not followed; use \`readMkdocsConfig\` for that`
    )
  }
  return config
}

/** Get the Markdown options from a `zensical.toml`, or a `mkdocs.yml` and the files that it inherits. */
export function readMkdocsConfig(path: Path, options?: ReadFileOptions): MkdocsConfig {
  return toConfig(readMkdocsSettings(path, options))
}

/** Like `readMkdocsConfig`, with all other settings and the place of each. */
export function readMkdocsSettings(
  path: Path,
  {env = processEnv(), encoding, cwd}: ReadFileOptions = {}
): MkdocsSettings {
  const {settings, documents, configDir} = withDocsDir((docsDir) => {
    const chain = {settings: {}, documents: new Map<string, ConfigDocument>(), configDir: ''}
    readConfigChain(path, encoding, (text, file) => {
      chain.configDir ||= resolvePath(file, '..')
      const {configDir} = chain
      const context = {env, configDir, docsDir: resolvePath(configDir, docsDir)}
      const document = file.endsWith('.toml')
        ? parseZensical(text)
        : withPagesAsNav(parse(text, context))
      const {INHERIT: parent, ...own} = settingsOf(document)
      chain.documents.set(resolvePath(file), document)
      chain.settings = inherit(own, chain.settings) as Config
      return typeof parent === 'string' ? parent : undefined
    })
    return chain
  })

  const files = [...documents.keys()]
  function placeOf(setting: SettingPath): {file: string; line: number} {
    if (setting.length === 0) return {file: files[0] as string, line: 1}
    for (const [file, document] of documents) {
      const line = document.lineOf(setting)
      if (line) return {file, line}
    }
    return placeOf(setting.slice(0, -1))
  }
  return {settings, files, placeOf, ...toOptions(settings, cwd ? resolvePath(cwd) : configDir)}
}

function processEnv(): Environment {
  return (globalThis as {process?: {env: Environment}}).process?.env ?? {}
}

/** `!relative $docs_dir` needs a setting that is only known once all has been read. */
function withDocsDir<Result extends {settings: Config}>(read: (docsDir: string) => Result): Result {
  const result = read('docs')
  const {docs_dir: docsDir} = result.settings
  return typeof docsDir === 'string' && docsDir !== 'docs' ? read(docsDir) : result
}

function parse(text: string, context: TagContext): YamlDocument {
  return new YamlDocument(text.replace(/\r\n?/g, '\n'), pythonSchema(context))
}

function settingsOf(document: ConfigDocument): Config {
  const settings = document.value ?? {}
  if (!isRecord(settings)) {
    throw (
      noBreakSpaceError(document.text) ??
      new TypeError(`a MkDocs configuration must be a map, not ${describeValue(settings)}`)
    )
  }
  // Such a key would be taken for an unknown setting, and what it says would be lost.
  const odd = Object.keys(settings).find((key) => key.includes('\u00A0'))
  if (odd) {
    const line = document.lineOf([odd])
    throw new TypeError(`\`${odd}\` has a no-break space (U+00A0) at line ${line}`)
  }
  listExtensions(settings.markdown_extensions, extensionsPath, document)
  return settings
}

/** Maps merge, and all else is replaced, lists too. */
function inherit(parent: unknown, child: unknown): unknown {
  if (!isRecord(parent) || !isRecord(child)) return child
  const merged = entriesOf(child).map(([key, value]) => [key, inherit(parent[key], value)] as const)
  return mapOf([...entriesOf(parent), ...merged])
}

function toConfig({options, warnings}: ReturnType<typeof toOptions>): MkdocsConfig {
  return {options, warnings: warnings.map(({reason}) => reason)}
}
