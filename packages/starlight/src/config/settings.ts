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
