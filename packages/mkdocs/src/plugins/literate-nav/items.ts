import {entriesOf} from '@pymd/markdown'
import type {PluginMessage, SettingPath} from '@pymd/site'
import {isRecord} from '@pymd/util'

/** An entry as it is written, in a list of Markdown or in `nav`. */
export type Item =
  | {title: string | null; target: string; place: Pick<PluginMessage, 'file' | 'line' | 'setting'>}
  | {title: string; items: Item[]}

/** The setting `nav`, whose form has been checked by then. */
export function itemsOfSetting(value: unknown, setting: SettingPath): Item[] {
  if (typeof value === 'string') return [{title: null, target: value, place: {setting}}]
  if (Array.isArray(value))
    return value.flatMap((item, at) => itemsOfSetting(item, [...setting, at]))
  return entriesOf(isRecord(value) ? value : {}).map(([title, inner]): Item => {
    const path = [...setting, title]
    const isTarget = typeof inner === 'string' && !inner.includes('*')
    if (isTarget) return {title, target: inner, place: {setting: path}}
    return {title, items: itemsOfSetting(inner, path)}
  })
}
