import {
  type About,
  is,
  isSlugifyOption,
  type Optional,
  type Schema,
  type SlugifyOption,
  slugifyFunctions,
  withDefaults
} from '@pymd/util'

export type BuildUrl = (label: string, base: string, end: string) => string

export interface Settings {
  baseUrl: string
  endUrl: string
  /** Blank for none. */
  htmlClass: string
  /** A function, or what to do with the spaces in a name. */
  buildUrl: BuildUrl | 'underscore' | 'dash' | 'slug' | 'keep'
  /** Whether to allow `[[Page|label]]`, `[[Page#Section]]`, `![[image.png]]` and punctuation in names. */
  extended: boolean
  /** The pages that exist. A link to any other gets `missingClass` and a warning. */
  pages: readonly string[] | ((name: string) => boolean) | undefined
  missingClass: string
  /** What comes before an image's name. The default is `baseUrl`. */
  imageBaseUrl?: string | undefined
  /** How a section of another page becomes an id. With neither, `toc`'s options decide. */
  slugify?: SlugifyOption | undefined
  separator?: string | undefined
}

export type Options = Optional<Settings>

const defaults: Settings = {
  baseUrl: '/',
  endUrl: '/',
  htmlClass: 'wikilink',
  buildUrl: 'underscore',
  extended: false,
  pages: undefined,
  missingClass: 'wikilink-missing'
}

export const schema: Schema<Options> = {
  baseUrl: is.string,
  endUrl: is.string,
  htmlClass: is.string,
  buildUrl: is.either(is.syncFunction, is.oneOf('underscore', 'dash', 'slug', 'keep')),
  extended: is.boolean,
  pages: is.either(is.listOf(is.string), is.syncFunction),
  missingClass: is.string,
  imageBaseUrl: is.string,
  slugify: isSlugifyOption,
  separator: is.string
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkWikilinks', schema, defaults, options)
}

export const about: About = {
  functions: {
    buildUrl: {'markdown.extensions.wikilinks.build_url': 'underscore'},
    slugify: slugifyFunctions
  }
}
