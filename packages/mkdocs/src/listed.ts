import type {SettingPath} from '@pymd/site'
import {isRecord} from '@pymd/util'

export interface Listed {
  name: string
  options: unknown
  path: SettingPath
}

type Settings = Record<string, unknown>

/** The entries of `plugins` or `markdown_extensions`, which are a map or a list. */
export function listEntries(settings: Settings, key: string, above: SettingPath = []): Listed[] {
  const ofMap = (map: unknown, path: SettingPath): Listed[] =>
    Object.entries(isRecord(map) ? map : {}).map(([name, options]) => ({
      name,
      options,
      path: [...path, name]
    }))
  const value = settings[key]
  if (!Array.isArray(value)) return ofMap(value, [...above, key])
  return value.flatMap((item: unknown, index) =>
    typeof item === 'string'
      ? {name: item, options: {}, path: [...above, key, index]}
      : ofMap(item, [...above, key, index])
  )
}

/** Zensical has some of MkDocs' plugins as Markdown extensions, with the same options. */
export function pluginOfExtension(name: string): string | undefined {
  return /^zensical\.extensions\.(glightbox|macros)$/.exec(name)?.[1]
}

/** The plugins that are on, with those in Material's `group`, which is off unless it is enabled. */
export function listPlugins(settings: Settings, above: SettingPath = []): Listed[] {
  const ofZensical = listEntries(settings, 'markdown_extensions', above).flatMap((entry) => {
    const name = pluginOfExtension(entry.name)
    return name ? {...entry, name} : []
  })
  return [...listEntries(settings, 'plugins', above), ...ofZensical].flatMap((entry) => {
    const options = isRecord(entry.options) ? entry.options : {}
    const isGroup = /^(?:material\/)?group$/.test(entry.name)
    if (!(options.enabled ?? !isGroup)) return []
    return isGroup ? listPlugins(options, entry.path) : entry
  })
}
