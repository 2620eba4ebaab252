import type {PluginOptions} from '@pymd/site'
import {checkZone} from '@pymd/site/dates'

export function readZone(options: PluginOptions, key: string): string {
  const zone = options.text(key) ?? 'UTC'
  try {
    checkZone(zone)
    return zone
  } catch {
    return options.refuse(key, 'a time zone, such as Europe/Paris')
  }
}
