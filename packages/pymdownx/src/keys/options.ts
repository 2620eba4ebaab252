import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** What stands between two keys. */
  separator: string
  /** Whether a `<kbd>` wraps the keys, as HTML recommends, and not a `<span>`. */
  strict: boolean
  /** The classes of the wrapper. */
  class: string
  /** Whether `PgUp` stands for `pg-up`. */
  camelCase: boolean
  /** Further keys, or other labels, by name. */
  keyMap: Readonly<Record<string, string>>
}

export type Options = Optional<Settings>

const defaults: Settings = {
  separator: '+',
  strict: false,
  class: 'keys',
  camelCase: false,
  keyMap: {}
}

export const schema: Schema<Options> = {
  separator: is.string,
  strict: is.boolean,
  class: is.string,
  camelCase: is.boolean,
  keyMap: is.mapOf(is.string)
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkKeys', schema, defaults, options)
}

export const about: About = {markup: {kbd: [], span: []}}
