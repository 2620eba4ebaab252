import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** The markers that count beside digits: `i.`, `a.` and `#.`. */
  additionalOrderedStyles: ReadonlyArray<'roman' | 'alpha' | 'generic'>
  /** Whether a list gets its `list-style-type` as a style. */
  injectStyle: boolean
  /** Whether a list gets a class such as `fancylists-lower-roman`. */
  injectClass: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {
  additionalOrderedStyles: ['roman', 'alpha', 'generic'],
  injectStyle: false,
  injectClass: false
}

export const schema: Schema<Options> = {
  additionalOrderedStyles: is.listOf(is.oneOf('roman', 'alpha', 'generic')),
  injectStyle: is.boolean,
  injectClass: is.boolean
}

export const about: About = {markup: {ol: ['start', 'style', 'type']}}

export function resolveOptions(options: Readonly<Options> | null | undefined): Settings {
  return withDefaults('remarkFancylists', schema, defaults, options)
}
