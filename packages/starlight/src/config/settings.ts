/// <reference types="node" />
import {dirname, resolve} from 'node:path'
import type {Site} from '@pymd/mkdocs'
import {isRecord} from '@pymd/util'

/** The theme's settings. `theme` may also be a name only. */
export function themeOf({settings: {theme}}: Site): Record<string, unknown> {
  return isRecord(theme) ? theme : {}
}

/** Whether a setting, which may be anything, is a list with this item. */
export function lists(setting: unknown, item: string): boolean {
  return Array.isArray(setting) && setting.includes(item)
}

/** The site's `extra`. */
export function extraOf({settings: {extra}}: Site): Record<string, unknown> {
  return isRecord(extra) ? extra : {}
}

/** The options of a plugin that the site lists and has not turned off. */
export function pluginOptions({settings}: Site, name: string): Record<string, unknown> | undefined {
  const plugins: unknown[] = [settings.plugins].flat()
  if (plugins.includes(name)) return {}
  const entry = plugins.filter(isRecord).find((one) => Object.hasOwn(one, name))
  const options = isRecord(entry?.[name]) ? entry[name] : {}
  return entry && options.enabled !== false ? options : undefined
}

/** Whether the theme is Material for MkDocs, or is built on it. */
export function isMaterial(site: Site): boolean {
  const {name = site.settings.theme, features, palette} = themeOf(site)
  if (name === 'mkdocs' || name === 'readthedocs') return false
  return name === 'material' || Boolean(features || palette)
}

/** The absolute path of the theme's `custom_dir`. */
export function customDirOf(site: Site): string | undefined {
  const {custom_dir: folder} = themeOf(site)
  return typeof folder === 'string' ? resolve(dirname(site.configPath), folder) : undefined
}
