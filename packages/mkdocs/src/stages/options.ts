import type {PluginOptions, SettingPath} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {Config} from '../config.js'

/** Read the options of the plugin `name`, which stand at `path`. */
export function pluginOptions(
  config: Config,
  name: string,
  path: SettingPath,
  values: Readonly<Record<string, unknown>>
): PluginOptions {
  const get = (key: string): unknown =>
    (Object.hasOwn(values, key) ? values[key] : undefined) ?? undefined
  const refuse = (key: string, expected: string): never =>
    config.refuseType([...path, key], expected, get(key))
  const typed = <Value>(key: string, type: string, expected: string): Value | undefined => {
    const value = get(key)
    return value === undefined || typeof value === type ? (value as Value) : refuse(key, expected)
  }

  return {
    values,
    path,
    refuse,
    flag: (key) => typed(key, 'boolean', 'true or false'),
    number: (key) => typed(key, 'number', 'a number'),
    text(key) {
      const value = get(key)
      if (value === undefined) return undefined
      return isScalar(value) ? String(value) : refuse(key, 'a string')
    },
    list(key) {
      const value = get(key) ?? []
      return Array.isArray(value) ? value : refuse(key, 'a list')
    },
    texts(key) {
      if (get(key) === undefined) return undefined
      const items = [get(key)].flat()
      return items.every(isScalar) ? items.map(String) : refuse(key, 'a list of strings')
    },
    section(key) {
      const value = get(key) ?? {}
      if (!isRecord(value)) return refuse(key, 'a map')
      return pluginOptions(config, name, [...path, key], value)
    },
    sections(key) {
      const items = get(key) ?? []
      if (!Array.isArray(items) || !items.every(isRecord)) return refuse(key, 'a list of maps')
      return items.map((item, index) => pluginOptions(config, name, [...path, key, index], item))
    },
    allow(keys) {
      for (const key of Object.keys(values)) {
        if (key === 'enabled' || keys.includes(key)) continue
        const reason = `Option \`${key}\` of plugin \`${name}\` is not supported, and is left out`
        const problem = {ruleId: 'unsupported-option', reason, subject: name}
        config.report([...path, key], {level: 'warn', ...problem})
      }
    }
  }
}

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value)
}
