import {checkOptions, describeValue, isOwnPlugin, isRecord, plainUse} from '@pymd/util'
import type {Pluggable, Plugin} from 'unified'
import {type Catalogue, entryOf} from './modules.js'
import {findName, findPluginName, parseName} from './names.js'
import type {PresetSettings} from './schema.js'
import {bleachName, type Config, camelCase, entriesOf, renameOptions} from './spelling.js'

export type PluginCall = [plugin: Plugin<unknown[]>, ...parameters: unknown[]]

export interface Selection {
  /** Our own extensions, each once, with camelCase options. */
  named: Map<string, Config>
  remarkPlugins: PluginCall[]
  rehypePlugins: Pluggable[]
  /** The keys of `extensionConfigs` that belong to no listed extension. */
  unusedConfigs: string[]
}

/** Work out what `extensions` and `extensionConfigs` ask for. */
export function selectExtensions(
  owner: string,
  settings: PresetSettings,
  catalogue: Catalogue
): Selection {
  const inline = new Map<string, Config>()
  const plugins = new Map<Plugin<unknown[]>, unknown[]>()
  for (const extension of settings.extensions ?? []) add(extension)
  if (settings.enableAttributes) add('legacy_attrs')

  // Of the places where an option can stand, the nearest to the extension's name wins.
  const named = new Map<string, Config>()
  const configs = entriesOf(`${owner}: \`extensionConfigs\``, settings.extensionConfigs)
  const groups = [...inline.keys()].filter((name) => membersOf(name).length > 0)
  for (const group of groups) {
    for (const member of membersOf(group)) merge(named, member, {})
    for (const [key, config] of configs)
      if (findName(catalogue, key) === group) addToGroup(group, config)
    addToGroup(group, inline.get(group))
    inline.delete(group)
    named.set(group, {})
  }

  const unusedConfigs: string[] = []
  for (const [key, config] of configs) {
    const name = findName(catalogue, key)
    if (!name || !(named.has(name) || inline.has(name))) unusedConfigs.push(key)
    else if (!groups.includes(name)) merge(named, name, config)
  }
  for (const [name, config] of inline) merge(named, name, config)

  if (unusedConfigs.some((key) => findName(catalogue, key) === 'bleach')) {
    throw new TypeError(
      `${owner}: \`bleach\` has options but is not among the extensions, so nothing would be sanitized; add it`
    )
  }
  checkOptions('legacy_em', {}, named.get('legacy_em'))
  for (const name of named.keys()) {
    for (const replaced of entryOf(catalogue, name).about?.replaces ?? []) named.delete(replaced)
  }

  const calls = [...plugins].map(([plugin, parameters]): PluginCall => [plugin, ...parameters])
  const isRehype = ([plugin]: PluginCall): boolean => /^rehype[A-Z]/.test(plugin.name)
  return {
    named,
    remarkPlugins: calls.filter((call) => !isRehype(call)),
    rehypePlugins: calls.filter(isRehype),
    unusedConfigs
  }

  function add(extension: unknown): void {
    const [head, ...parameters] = Array.isArray(extension) ? extension : [extension]
    if (typeof head === 'string' && parameters.length <= 1) {
      const {name, config} = parseName(owner, catalogue, head)
      merge(inline, name, config)
      merge(inline, name, parameters[0])
    } else if (typeof head === 'function') {
      addPlugin(plainUse([head, ...parameters]))
    } else if (isRecord(extension) && Array.isArray(extension.plugins)) {
      for (const plugin of extension.plugins) add(plugin)
    } else {
      throw new TypeError(
        `${owner}: an extension is a name, a plugin or [plugin, options], not ${describeValue(extension)}`
      )
    }
  }

  function addPlugin([plugin, ...parameters]: PluginCall): void {
    // As in `.use()`, `false` turns a plugin off and `true` turns it on.
    const name = nameOf(catalogue, plugin)
    if (parameters[0] === false) {
      if (name) inline.delete(name)
      plugins.delete(plugin)
      return
    }
    const options = parameters[0] === true ? [] : parameters
    const [earlier] = plugins.get(plugin) ?? []
    if (name) merge(inline, name, options[0])
    else if (isRecord(earlier) && isRecord(options[0]))
      plugins.set(plugin, options.with(0, {...earlier, ...options[0]}))
    else if (options.length > 0 || !plugins.has(plugin)) plugins.set(plugin, options)
  }

  function membersOf(name: string): readonly string[] {
    return entryOf(catalogue, name).about?.members ?? []
  }

  function addToGroup(group: string, nested: unknown): void {
    const members = membersOf(group)
    for (const [key, config] of entriesOf(`${group}: options`, nested)) {
      const name = findName(catalogue, key)
      if (!name || !members.includes(name)) {
        throw new TypeError(
          `${group}: unknown option \`${key}\`; it accepts the options of ${members.join(', ')}, each under that name`
        )
      }
      merge(named, name, config)
    }
  }

  function merge(target: Map<string, Config>, name: string, config: unknown): void {
    const rename = membersOf(name).length > 0 ? String : name === 'bleach' ? bleachName : camelCase
    target.set(name, {...target.get(name), ...renameOptions(name, config, rename)})
  }
}

/** Plugins of ours are known by their names, which spares loading the catalogue. */
function nameOf(catalogue: Catalogue, plugin: Plugin<unknown[]>): string | undefined {
  if (plugin.name === 'rehypeBleach') return 'bleach' in catalogue ? 'bleach' : undefined
  return isOwnPlugin(plugin) ? findPluginName(catalogue, plugin.name) : undefined
}
