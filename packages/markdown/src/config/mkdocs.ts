import {describeValue, isRecord} from '@pymd/util'
import {readConfigChain} from '#files'
import {allModules} from '../api/all-modules.js'
import {resolveFunctions, unknownFunctionWarning} from '../options/functions.js'
import {entryOf} from '../options/modules.js'
import {findName} from '../options/names.js'
import type {Config} from '../options/spelling.js'
import {type Environment, parseYaml} from './yaml.js'

/** Plain JSON that `Markdown` and `remarkPymd` take. */
export interface MkdocsOptions {
  extensions: string[]
  extensionConfigs: Record<string, Record<string, unknown>>
  frontMatter: 'mkdocs'
  dialect?: {code: false}
}

export interface MkdocsConfig {
  options: MkdocsOptions
  /** One for each extension or setting that is left out. */
  warnings: string[]
}

export interface ReadOptions {
  /** The variables for `!ENV` (default: those of the process). */
  env?: Environment | undefined
}

/** Get the Markdown options from the text of a `mkdocs.yml`. */
export function parseMkdocsConfig(text: string, {env}: ReadOptions = {}): MkdocsConfig {
  if (typeof text !== 'string') {
    throw new TypeError(`parseMkdocsConfig: expected a string, not ${describeValue(text)}`)
  }
  const site = parseSite(text, env)
  const config = toConfig(site)
  if (site.INHERIT) {
    config.warnings.unshift(
      `\`INHERIT: ${site.INHERIT}\` is not followed; use \`readMkdocsConfig\` for that`
    )
  }
  return config
}

/** Get the Markdown options from a `mkdocs.yml` and from the files that it inherits. */
export function readMkdocsConfig(
  path: string | {href: string},
  {env, encoding}: ReadOptions & {encoding?: string | undefined} = {}
): MkdocsConfig {
  let site: Config = {}
  readConfigChain(path, encoding, (text) => {
    const parent = parseSite(text, env)
    site = inherit(parent, site) as Config
    listExtensions(parent.markdown_extensions)
    return typeof parent.INHERIT === 'string' ? parent.INHERIT : undefined
  })
  return toConfig(site)
}

function parseSite(text: string, env: Environment | undefined): Config {
  const {process} = globalThis as {process?: {env: Environment}}
  const site = parseSettings(text, env ?? process?.env ?? {}) ?? {}
  if (!isRecord(site))
    throw new TypeError(`a MkDocs configuration must be a map, not ${describeValue(site)}`)
  return site
}

/** A top-level key that we read, with the lines that belong to it. */
const neededSection = /^(?:INHERIT|markdown_extensions):.*(?:\n(?:[ \t#-].*|$))*/gm

/**
 * PyYAML takes unindented lines in quotes and brackets, which YAML forbids. Where a theme's or a
 * plugin's settings have those, ours can still be read.
 */
function parseSettings(text: string, env: Environment): unknown {
  try {
    return parseYaml(text, env)
  } catch (error) {
    const sections = text.replace(/\r\n?/g, '\n').match(neededSection)
    const isIndentation = /sufficiently indented|Missing closing .quote/.test(String(error))
    if (!sections || !isIndentation) throw error
    try {
      return parseYaml(sections.join('\n'), env)
    } catch {
      // The first error has the true line number.
      throw error
    }
  }
}

/** Maps merge, and all else is replaced, lists too. */
function inherit(parent: unknown, child: unknown): unknown {
  if (!isRecord(parent) || !isRecord(child)) return child
  const merged = Object.entries(child).map(([key, value]) => [key, inherit(parent[key], value)])
  return {...parent, ...Object.fromEntries(merged)}
}

function toConfig(site: Config): MkdocsConfig {
  const extensions = new Set(['toc', 'tables', 'fenced_code'])
  const extensionConfigs: MkdocsOptions['extensionConfigs'] = {}
  const warnings = new Set<string>()

  const listed = listExtensions(site.markdown_extensions)
  // Such sites write fences like ```py title="a"```, which the reference would take for text.
  const hasSuperFences = listed.some(([name]) => /^pymdownx\.(?:superfences|extra)$/.test(name))
  const dialect = hasSuperFences && ({dialect: {code: false}} as const)

  for (const [given, config] of listed) {
    const name = findName(allModules.catalogue, given)
    if (!name) {
      warnings.add(`Extension \`${given}\` is not supported, and is left out`)
      continue
    }
    extensions.add(name)
    const {about = {}} = entryOf(allModules.catalogue, name)
    const known = resolveFunctions(config, about, (...unknown) =>
      warnings.add(unknownFunctionWarning(name, ...unknown))
    )
    if (Object.keys(known).length > 0)
      extensionConfigs[name] = {...extensionConfigs[name], ...known}
  }
  return {
    options: {extensions: [...extensions], extensionConfigs, frontMatter: 'mkdocs', ...dialect},
    warnings: [...warnings]
  }
}

/** `markdown_extensions` is a map, or a list of names and of maps with one name. */
function listExtensions(value: unknown): Array<[string, Config]> {
  const items: unknown[] = Array.isArray(value) ? value : [value ?? {}]
  return items.flatMap((item): Array<[string, Config]> => {
    if (typeof item === 'string' && Array.isArray(value)) return [[item, {}]]
    if (item === null) return []
    if (!isRecord(item)) {
      throw new TypeError(
        `\`markdown_extensions\` must be a list or a map of extensions, but has ${describeValue(item)}`
      )
    }
    return Object.entries(item).map(([name, config]) => {
      if (config === null || isRecord(config)) return [name, config ?? {}]
      throw new TypeError(
        `the options of extension \`${name}\` must be a map, not ${describeValue(config)}`
      )
    })
  })
}
