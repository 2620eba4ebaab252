import {is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Whether an escaped line ending is a break (default: `false`). */
  hardbreak: boolean
  /** Whether an escaped space is a no-break space (default: `false`). */
  nbsp: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {hardbreak: false, nbsp: false}

export const schema: Schema<Options> = {hardbreak: is.boolean, nbsp: is.boolean}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkEscapeall', schema, defaults, options)
}
