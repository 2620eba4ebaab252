import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Whether `~~` inside a word is text (default: `true`). */
  smartDelete: boolean
  /** Whether `~~a~~` is deleted text (default: `true`). */
  delete: boolean
  /** Whether `~a~` is a subscript (default: `true`). */
  subscript: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {smartDelete: true, delete: true, subscript: true}

export const schema: Schema<Options> = {
  smartDelete: is.boolean,
  delete: is.boolean,
  subscript: is.boolean
}

export const about: About = {markup: {del: [], sub: []}}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkTilde', schema, defaults, options)
}
