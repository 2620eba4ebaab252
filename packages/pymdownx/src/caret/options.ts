import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Whether `^^` inside a word is text (default: `true`). */
  smartInsert: boolean
  /** Whether `^^a^^` is inserted text (default: `true`). */
  insert: boolean
  /** Whether `^a^` is a superscript (default: `true`). */
  superscript: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {smartInsert: true, insert: true, superscript: true}

export const schema: Schema<Options> = {
  smartInsert: is.boolean,
  insert: is.boolean,
  superscript: is.boolean
}

export const about: About = {markup: {ins: [], sup: []}}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkCaret', schema, defaults, options)
}
