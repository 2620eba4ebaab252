import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Whether a bar gets a class for its level, such as `progress-60plus`. */
  levelClass: boolean
  /** The step between two levels. */
  progressIncrement: number
  /** Further classes, parted by spaces. */
  addClasses: string
}

export type Options = Optional<Settings>

const defaults: Settings = {levelClass: true, progressIncrement: 20, addClasses: ''}

export const schema: Schema<Options> = {
  levelClass: is.boolean,
  progressIncrement: is.integer(1),
  addClasses: is.string
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkProgressbar', schema, defaults, options)
}

export const about: About = {markup: {div: ['style'], p: []}}
