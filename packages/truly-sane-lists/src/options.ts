import {is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** How many spaces put a block into an item (default: `2`). Code still takes four more. */
  nestedIndent: number
  /** Whether a blank line between two bullets starts another list (default: `true`). */
  trulySane: boolean
  /** With `false`, markers are left to other rules, and only later blocks take `nestedIndent`. */
  markers: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {nestedIndent: 2, trulySane: true, markers: true}

export const schema: Schema<Options> = {
  nestedIndent: is.integer(1, 32),
  trulySane: is.boolean,
  markers: is.boolean
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkTrulySaneLists', schema, defaults, options)
}
