import {entriesOf} from '@pymd/markdown'
import type {SettingPath} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {Place} from '../nav-files/targets.js'

/** An entry as it is written, in a list of Markdown or in `nav`. */
export type Item =
  {title: string | null; target: string; place: Place} | {title: string; items: Item[]}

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
