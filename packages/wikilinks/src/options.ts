import {
  type About,
  type Check,
  is,
  isRecord,
  isSlugifyOption,
  type Optional,
  type Schema,
  type SlugifyOption,
  slugifyFunctions,
  withDefaults
} from '@pymd/util'

export type BuildUrl = (label: string, base: string, end: string) => string

/** An entry of another page's table of contents. The `tocTokens` of `toc` fit. */
export interface Section {
  id: string
  text?: string | undefined
  children?: readonly Section[] | undefined
}

/** A page's sections: the texts or ids of its headings, or entries that have both. */
export type Sections = ReadonlyArray<Section | string> | ReadonlySet<Section | string>

/** The names of the pages that exist, or each page's sections by its name. */
export type Pages =
  | readonly string[]
  | ReadonlySet<string>
  | ReadonlyMap<string, Sections | boolean>
  | Readonly<Record<string, Sections | boolean>>
  | ((name: string) => Sections | boolean | undefined)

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
  pages: Pages | undefined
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

function each(value: unknown, test: (item: unknown) => boolean): boolean {
  return (Array.isArray(value) || value instanceof Set) && [...value].every(test)
}

function isSection(value: unknown): boolean {
  return typeof value === 'string' || (isRecord(value) && typeof value.id === 'string')
}

const names: Check = {
  accepts: 'a list or a Set of names',
  test: (value) => each(value, is.string.test)
}

const sectionsByName: Check = {
  accepts: 'an object or a Map with a list of sections for each name',
  test: (value) =>
    (value instanceof Map || isRecord(value)) &&
    (value instanceof Map ? [...value] : Object.entries(value)).every(
      ([name, sections]) =>
        typeof name === 'string' && (typeof sections === 'boolean' || each(sections, isSection))
    )
}

export const schema: Schema<Options> = {
  baseUrl: is.string,
  endUrl: is.string,
  htmlClass: is.string,
  buildUrl: is.either(is.syncFunction, is.oneOf('underscore', 'dash', 'slug', 'keep')),
  extended: is.boolean,
  pages: is.either(names, sectionsByName, is.syncFunction),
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
