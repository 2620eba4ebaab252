import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** `(tm)` (default: `true`). */
  trademark: boolean
  /** `(c)` (default: `true`). */
  copyright: boolean
  /** `(r)` (default: `true`). */
  registered: boolean
  /** `+/-` (default: `true`). */
  plusminus: boolean
  /** `-->`, `<--` and `<-->` (default: `true`). */
  arrows: boolean
  /** `=/=` (default: `true`). */
  notequal: boolean
  /** `1/4` and the like (default: `true`). */
  fractions: boolean
  /** `1st` and the like (default: `true`). */
  ordinalNumbers: boolean
  /** `c/o` (default: `true`). */
  careOf: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {
  trademark: true,
  copyright: true,
  registered: true,
  plusminus: true,
  arrows: true,
  notequal: true,
  fractions: true,
  ordinalNumbers: true,
  careOf: true
}

export const schema: Schema<Options> = {
  trademark: is.boolean,
  copyright: is.boolean,
  registered: is.boolean,
  plusminus: is.boolean,
  arrows: is.boolean,
  notequal: is.boolean,
  fractions: is.boolean,
  ordinalNumbers: is.boolean,
  careOf: is.boolean
}

export const about: About = {markup: {sup: []}}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkSmartsymbols', schema, defaults, options)
}
