import {dirname, resolve} from 'node:path'
import type {PluginContext, PluginOptions} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {defaultCacheFolder} from '../griffe/cache.js'
import {defaultOptions, type HandlerOptions, optionsIn, withOptions} from './handler.js'

/** What `pluginOptions.mkdocstrings` takes. Paths start at the folder of `mkdocs.yml`. */
export interface Options {
  /** The name or path of the `griffe` command, or `false` to use only the dump. */
  griffe?: string | false
  /** The file that stands in for Griffe (default: `.pymd/api.jsonl`), or `false` for none. */
  dump?: string | false
  /** The folder for Griffe's results (default: in the user's cache folder), or `false` for none. */
  cache?: string | false
  /** The folder with other projects' inventories (default: `.pymd/inventories`). */
  inventoryFolder?: string
  /** Make a page for each module of these packages, in `folder` (default: `reference`). */
  modulePages?: {packages: string[]; folder?: string; navFile?: string | false}
}

/** Another project's `objects.inv`, as `mkdocs.yml` lists it. */
export interface InventorySource {
  url: string
  baseUrl: string | undefined
  domains: string[]
}

export interface Settings {
  griffe: string | false | undefined
  dump: string | false
  cache: string | false
  inventoryFolder: string
  modulePages: {packages: string[]; folder: string; navFile: string | false}
  defaultHandler: string
  paths: string[]
  followsImports: boolean | undefined
  inventories: InventorySource[]
  hasInventory: boolean | undefined
  locale: string
  options: HandlerOptions
}

const ownKeys = ['griffe', 'dump', 'cache', 'inventoryFolder', 'modulePages']
const keys = ['handlers', 'default_handler', 'custom_templates', 'enable_inventory', 'locale']

export function readSettings({config, options, report}: PluginContext): Settings {
  options.allow([...ownKeys, ...keys, 'watch'])
  const python = options.section('handlers').section('python')
  const pages = options.section('modulePages')
  pages.allow(['packages', 'folder', 'navFile'])
  const {theme} = config.settings
  const language = config.language?.locale ?? (isRecord(theme) && (theme.language ?? theme.locale))
  const cache = textOrOff(options, 'cache') ?? defaultCacheFolder(config.env)

  return {
    griffe: textOrOff(options, 'griffe'),
    dump: textOrOff(options, 'dump') ?? '.pymd/api.jsonl',
    cache: cache && resolve(dirname(config.path), cache),
    inventoryFolder: options.text('inventoryFolder') ?? '.pymd/inventories',
    modulePages: {
      packages: pages.texts('packages') ?? [],
      folder: pages.text('folder') ?? 'reference',
      navFile: textOrOff(pages, 'navFile') ?? 'SUMMARY.md'
    },
    defaultHandler: options.text('default_handler') ?? 'python',
    paths: python.texts('paths') ?? [],
    followsImports: python.flag('load_external_modules'),
    inventories: ['inventories', 'import'].flatMap((key) => readInventories(python, key)),
    hasInventory: options.flag('enable_inventory'),
    locale: options.text('locale') ?? python.text('locale') ?? String(language || 'en'),
    options: withOptions(defaultOptions, optionsIn(python.values), (reason) =>
      report({ruleId: 'api-option', reason, setting: python.path})
    )
  }
}

function textOrOff(options: PluginOptions, key: string): string | false | undefined {
  return options.values[key] === false ? false : options.text(key)
}

function readInventories(python: PluginOptions, key: string): InventorySource[] {
  return python.list(key).map((entry) => {
    const {url, base_url: base, domains} = isRecord(entry) ? entry : ({url: entry} as never)
    if (typeof url !== 'string')
      return python.refuse(key, 'a list of URLs, or of maps with a `url`')
    return {
      url,
      baseUrl: typeof base === 'string' ? base : undefined,
      domains: Array.isArray(domains) ? domains.map(String) : ['py']
    }
  })
}
