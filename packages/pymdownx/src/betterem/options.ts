import {is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Which markers are text inside a word (default: `'underscore'`). */
  smartEnable: 'underscore' | 'asterisk' | 'all' | 'none' | null
}

export type Options = Optional<Settings>

const defaults: Settings = {smartEnable: 'underscore'}

export const schema: Schema<Options> = {
  smartEnable: is.oneOf('underscore', 'asterisk', 'all', 'none', null)
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkBetterem', schema, defaults, options)
}
