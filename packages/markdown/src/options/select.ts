import {checkOptions, describeValue, isRecord} from '@pymd/util'
import type {Pluggable, Plugin} from 'unified'
import type {PresetSettings} from '../options.js'
import {bleachName, type Config, camelCase, entriesOf, renameOptions} from '../spelling.js'
import {builtIn} from './built-in.js'
import {extraMembers, findName, type Name, parseName} from './names.js'

export type PluginCall = [plugin: Plugin<unknown[]>, ...parameters: unknown[]]

export interface Selection {
  /** Our own extensions, each once, with camelCase options. */
  named: Map<Name, Config>
  remarkPlugins: PluginCall[]
  rehypePlugins: Pluggable[]
  /** The keys of `extensionConfigs` that belong to no listed extension. */
  unusedConfigs: string[]
}

/** Work out what `extensions` and `extensionConfigs` ask for. */
export function selectExtensions(owner: string, settings: PresetSettings): Selection {
  const inline = new Map<Name, Config>()
  const plugins = new Map<Plugin<unknown[]>, unknown[]>()
  for (const extension of settings.extensions ?? []) add(extension)
  if (settings.enableAttributes) merge(inline, 'legacy_attrs', {})

  // Of the places where an option can stand, the nearest to the extension's name wins.
  const named = new Map<Name, Config>()
  const configs = entriesOf(`${owner}: \`extensionConfigs\``, settings.extensionConfigs)
  if (inline.has('extra')) {
    for (const member of extraMembers) named.set(member, {})
    for (const [key, config] of configs) if (findName(key) === 'extra') addToExtra(config)
    addToExtra(inline.get('extra'))
    inline.delete('extra')
    named.set('extra', {})
  }

  const unusedConfigs: string[] = []
  for (const [key, config] of configs) {
    const name = findName(key)
    if (!name || !(named.has(name) || inline.has(name))) unusedConfigs.push(key)
    else if (name !== 'extra') merge(named, name, config)
  }
  for (const [name, config] of inline) merge(named, name, config)

  if (unusedConfigs.some((key) => findName(key) === 'bleach')) {
    throw new TypeError(
      `${owner}: \`bleach\` has options but is not among the extensions, so nothing would be sanitized; add it`
    )
  }
  checkOptions('legacy_em', {}, named.get('legacy_em'))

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
      const {name, config} = parseName(owner, head)
      merge(inline, name, config)
      merge(inline, name, parameters[0])
    } else if (typeof head === 'function') {
      addPlugin(head, parameters)
    } else if (isRecord(extension) && Array.isArray(extension.plugins)) {
      for (const plugin of extension.plugins) add(plugin)
    } else {
      throw new TypeError(
        `${owner}: an extension is a name, a plugin or [plugin, options], not ${describeValue(extension)}`
      )
    }
  }

  function addPlugin(plugin: Plugin<unknown[]>, parameters: unknown[]): void {
    // As in `.use()`, `false` turns a plugin off and `true` turns it on.
    if (parameters[0] === false) return
    const options = parameters[0] === true ? [] : parameters
    const name = nameOf(plugin)
    if (name) merge(inline, name, options[0])
    else if (options.length > 0 || !plugins.has(plugin)) plugins.set(plugin, options)
  }

  function addToExtra(nested: unknown): void {
    for (const [key, config] of entriesOf('extra: options', nested)) {
      const name = findName(key)
      if (!name || !extraMembers.includes(name)) {
        throw new TypeError(
          `extra: unknown option \`${key}\`; it accepts the options of ${extraMembers.join(', ')}, each under that name`
        )
      }
      merge(named, name, config)
    }
  }
}

/** The sanitizer is known by its function's name, which spares loading it. */
function nameOf(plugin: Plugin<unknown[]>): Name | undefined {
  if (plugin.name === 'rehypeBleach') return 'bleach'
  return [...builtIn].find(([, module]) => module.default === plugin)?.[0]
}

function merge(target: Map<Name, Config>, name: Name, config: unknown): void {
  const rename = name === 'extra' ? String : name === 'bleach' ? bleachName : camelCase
  target.set(name, {...target.get(name), ...renameOptions(name, config, rename)})
}
