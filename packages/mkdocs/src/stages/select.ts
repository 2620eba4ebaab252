// Which plugins a site has. None of its own Python is ever run.
import {posix} from 'node:path'
import type {PluginOptions, SettingPath, SitePlugin, SitePluginSource} from '@pymd/site'
import {checkOptions, describeValue, is, isRecord, type Schema} from '@pymd/util'
import type {Config} from '../config.js'
import {type Listed, listPlugins} from '../listed.js'
import {catalogue} from '../plugins/catalogue.js'
import {leftOut} from '../plugins/left-out.js'
import type {LoadOptions} from '../types.js'
import {pluginOptions} from './options.js'

export interface Selected {
  plugin: SitePlugin
  options: PluginOptions
}

const schema: Schema<SitePlugin> = {
  name: is.string,
  priority: {accepts: 'a number for each stage', test: isRecord},
  config: is.function,
  files: is.function,
  nav: is.function,
  markdown: is.function,
  tree: is.function,
  outputs: is.function
}

/** The configuration's plugins and hooks in their order, and then the user's other ones. */
export async function selectPlugins(config: Config, given: LoadOptions): Promise<Selected[]> {
  const own = (given.plugins ?? []).map(instantiate)
  const unused = new Set(own)
  const selected: Selected[] = []
  const named = new Set<string>()
  const add = (plugin: SitePlugin, path: SettingPath, values?: object): void => {
    const all = {...values, ...given.pluginOptions?.[plugin.name]}
    selected.push({plugin, options: pluginOptions(config, plugin.name, path, all)})
    unused.delete(plugin)
  }

  for (const entry of listPlugins(config.settings)) {
    const name = entry.name.replace(/^material\//, '')
    const load = Object.hasOwn(catalogue, name) ? catalogue[name] : undefined
    const plugin = own.find((one) => [name, entry.name].includes(one.name)) ?? (await load?.())?.()
    if (plugin) add(plugin, entry.path, valuesOf(entry, config))
    else if (!named.has(name)) {
      const reason = `Plugin \`${entry.name}\` is not run`
      const problem = {ruleId: 'unsupported-plugin', reason, subject: entry.name}
      config.report(entry.path, {...problem, ...leftOut(name)})
    }
    named.add(name)
  }

  for (const [index, hook] of config.list('hooks').map(String).entries()) {
    const plugin = own.find(({name}) => [hook, posix.basename(hook)].includes(name))
    if (plugin) add(plugin, ['hooks', index])
    else config.report(['hooks', index], hookProblem(hook))
  }
  if (config.list('extra_templates').length > 0) {
    add((await import('../plugins/extra-templates/index.js')).extraTemplates(), ['extra_templates'])
  }
  for (const plugin of unused) add(plugin, [])
  return selected
}

function valuesOf({options, path}: Listed, config: Config): object {
  const values = options ?? {}
  return isRecord(values) ? values : config.refuseType(path, 'a map of options', values)
}

function hookProblem(hook: string) {
  return {
    level: 'warn',
    ruleId: 'unsupported-hook',
    reason: `Hook \`${hook}\` is not run`,
    advice: `If it changes content, port it to a site plugin with the name \`${hook}\`.`,
    subject: hook
  } as const
}

function instantiate(source: SitePluginSource): SitePlugin {
  const plugin = typeof source === 'function' ? source() : source
  if (typeof plugin?.name !== 'string') {
    const given = describeValue(plugin)
    throw new TypeError(`loadSite: each of \`plugins\` is an object with a \`name\`, not ${given}`)
  }
  // An instance of a class may have fields of its own.
  if (plugin.constructor === Object) checkOptions(`Plugin \`${plugin.name}\``, schema, plugin)
  return plugin
}
