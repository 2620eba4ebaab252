import {
  type About,
  is,
  isSlugifyOption,
  type Optional,
  type Schema,
  type SlugifyOption,
  slugifyFunctions
} from '@pymd/util'

export interface Settings {
  /** Whether all titles stand in one row before all tabs, as Material for MkDocs wants. */
  alternateStyle: boolean
  /** How to make a tab's id from its title. Without it, tabs are numbered. */
  slugify: SlugifyOption | false
  /** Whether such an id starts with that of the heading above. */
  combineHeaderSlug: boolean
  /** What stands between the words of such an id. */
  separator: string
}

export type Options = Optional<Settings>

export const defaults: Settings = {
  alternateStyle: false,
  slugify: false,
  combineHeaderSlug: false,
  separator: '-'
}

export const schema: Schema<Options> = {
  alternateStyle: is.boolean,
  slugify: is.either(is.oneOf(false), isSlugifyOption),
  combineHeaderSlug: is.boolean,
  separator: is.string
}

export const about: About = {
  markup: {div: ['data-tabs'], input: ['checked', 'name', 'type'], label: ['for']},
  functions: {slugify: slugifyFunctions}
}
