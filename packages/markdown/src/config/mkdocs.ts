import {describeValue, isRecord} from '@pymd/util'
import {readConfigChain, resolvePath} from '#files'
import {allModules} from '../api/all-modules.js'
import type {Path} from '../files/types.js'
import {entryOf} from '../options/modules.js'
import {findName} from '../options/names.js'
import type {Config} from '../options/spelling.js'
import {type SettingPath, YamlDocument} from './document.js'
import {type Listed, listExtensions} from './extensions.js'
import {fitOptions} from './fit-options.js'
import {entriesOf, mapOf} from './key-order.js'
import {type Environment, pythonSchema, type TagContext} from './python-tags.js'
import {noBreakSpaceError} from './yaml.js'

/** Plain JSON that `Markdown` and `remarkPymd` take. */
export interface MkdocsOptions {
  extensions: string[]
  extensionConfigs: Record<string, Record<string, unknown>>
  frontMatter: 'mkdocs'
  secondHeader?: true
  /** @deprecated No longer set, as SuperFences reads the fences that needed it. */
  dialect?: {code: false}
}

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
  warnings: Array<{
    reason: string
    ruleId: string
    path: SettingPath
    /** The name of the extension that is left out, as the file spells it. */
    extension?: string
  }>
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

const extensionsPath = ['markdown_extensions']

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

/** Get the Markdown options from a `mkdocs.yml` and from the files that it inherits. */
export function readMkdocsConfig(path: Path, options?: ReadFileOptions): MkdocsConfig {
  return toConfig(readMkdocsSettings(path, options))
}

/** Like `readMkdocsConfig`, with all other settings and the place of each. */
export function readMkdocsSettings(
  path: Path,
  {env = processEnv(), encoding, cwd}: ReadFileOptions = {}
): MkdocsSettings {
  const {settings, documents, configDir} = withDocsDir((docsDir) => {
    const chain = {settings: {}, documents: new Map<string, YamlDocument>(), configDir: ''}
    readConfigChain(path, encoding, (text, file) => {
      chain.configDir ||= resolvePath(file, '..')
      const {configDir} = chain
      const document = parse(text, {env, configDir, docsDir: resolvePath(configDir, docsDir)})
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

function settingsOf(document: YamlDocument): Config {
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

function toOptions(settings: Config, cwd?: string): Pick<MkdocsSettings, 'options' | 'warnings'> {
  // An extension that is listed again keeps its last options, unless it is spelled another way.
  const bySpelling = new Map<string, Listed>()
  for (const listed of [
    ...listExtensions(['toc', 'tables', 'fenced_code'], extensionsPath),
    ...listExtensions(settings.markdown_extensions, extensionsPath)
  ]) {
    if (!bySpelling.has(listed.name) || Object.keys(listed.config).length > 0)
      bySpelling.set(listed.name, listed)
  }

  const configs = new Map<string, Config>()
  const warnings: MkdocsSettings['warnings'] = []
  for (const {name: given, config, path} of bySpelling.values()) {
    const name = findName(allModules.catalogue, given)
    if (!name) {
      const reason = leftOutWarning(given)
      warnings.push({reason, ruleId: 'unsupported-extension', path, extension: given})
      continue
    }
    const known = fitOptions(name, config, (option, reason, ruleId) =>
      warnings.push({reason, ruleId, path: [...path, option]})
    )
    configs.set(
      name,
      cwd && entryOf(allModules.catalogue, name).schema?.cwd ? {cwd, ...known} : known
    )
  }

  const extensionConfigs = Object.fromEntries(
    [...configs].filter(([, config]) => Object.keys(config).length > 0)
  )
  const headers = {
    frontMatter: 'mkdocs',
    ...(configs.has('meta') && {secondHeader: true as const})
  } as const
  return {
    options: {extensions: [...configs.keys()], extensionConfigs, ...headers},
    warnings
  }
}

const alternatives = new Map([
  ['pymdownx.b64', 'let your bundler inline images'],
  ['pymdownx.pathconverter', 'use `base` or `route` of `@pymd/mkdocs` to rewrite links'],
  ['pymdownx.striphtml', 'use `bleach` to remove comments and attributes']
])

function leftOutWarning(name: string): string {
  const alternative = alternatives.get(name)
  return `Extension \`${name}\` is not supported, and is left out${alternative ? `; ${alternative}` : ''}`
}
