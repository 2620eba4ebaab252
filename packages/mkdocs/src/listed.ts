// No plugin or hook is ever run. Only the settings of `redirects` are read.
import {isRecord} from '@pymd/util'
import type {Config, SettingPath} from './config.js'
import {locate} from './pages/locate.js'
import type {Site} from './types.js'
import {splitUrl} from './urls.js'

interface Listed {
  name: string
  options: unknown
  path: SettingPath
}

/** The entries of `plugins` or `markdown_extensions`, which are a map or a list. */
export function listEntries(settings: Site['settings'], key: string): Listed[] {
  const ofMap = (map: unknown, path: SettingPath): Listed[] =>
    Object.entries(isRecord(map) ? map : {}).map(([name, options]) => ({
      name,
      options,
      path: [...path, name]
    }))
  const value = settings[key]
  if (!Array.isArray(value)) return ofMap(value, [key])
  return value.flatMap((item: unknown, index) =>
    typeof item === 'string'
      ? {name: item, options: {}, path: [key, index]}
      : ofMap(item, [key, index])
  )
}

export function warnOfPlugins(config: Config): void {
  const named = new Set(['redirects'])
  for (const {name, path} of listEntries(config.settings, 'plugins')) {
    if (!named.has(name)) config.warn(path, 'unsupported-plugin', `Plugin \`${name}\` is not run`)
    named.add(name)
  }
  for (const [index, hook] of config.list('hooks').entries()) {
    config.warn(['hooks', index], 'unsupported-hook', `Hook \`${hook}\` is not run`)
  }
}

export function readRedirects(
  config: Config,
  site: Pick<Site, 'pages' | 'files' | 'useDirectoryUrls'>
): Site['redirects'] {
  const plugin = listEntries(config.settings, 'plugins').find(({name}) => name === 'redirects')
  const map = isRecord(plugin?.options) && plugin.options.redirect_maps
  if (!plugin || !isRecord(map)) return {}

  const urls = new Map([...site.pages, ...site.files].map(({path, url}) => [path, url]))
  const entries = Object.entries(map).flatMap(([from, value]) => {
    const to = String(value)
    const {url: oldUrl} = locate(from, site.useDirectoryUrls)
    const {isExternal, path, suffix} = splitUrl(to)
    const url = urls.get(path)
    if (isExternal || url !== undefined) return [[oldUrl, isExternal ? to : url + suffix]]
    const reason = `The redirect from \`${from}\` leads to \`${to}\`, which is not among the site's files`
    config.warn([...plugin.path, 'redirect_maps', from], 'missing-redirect-target', reason)
    return []
  })
  return Object.fromEntries(entries)
}
