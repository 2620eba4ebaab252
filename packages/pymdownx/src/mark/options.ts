import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Whether `==` inside a word is text (default: `true`). */
  smartMark: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {smartMark: true}

export const schema: Schema<Options> = {smartMark: is.boolean}

export const about: About = {markup: {mark: []}}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkMark', schema, defaults, options)
}
