import {
  type About,
  type Check,
  is,
  isSlugifyOption,
  type Optional,
  type Schema,
  type SlugifyOption,
  slugifyFunctions,
  withDefaults
} from '@pymd/util'

export type {Slugify} from '@pymd/util'

export interface Settings {
  /** The paragraph that becomes the table of contents. Empty for none. */
  marker: string
  title: string
  titleClass: string
  tocClass: string
  /** Whether a heading's text links to the heading. */
  anchorlink: boolean
  anchorlinkClass: string
  /** Whether to add a `¶` link to each heading, or the text to use for it. */
  permalink: boolean | string
  permalinkClass: string
  permalinkTitle: string
  /** Whether that link comes before the heading's text. */
  permalinkLeading: boolean
  /** The level that `#` gets. */
  baselevel: number
  slugify: SlugifyOption
  /** What stands between the words of an id. */
  separator: string
  /** The deepest level to list, or a range such as `'2-4'`. */
  tocDepth: number | string
}

export type Options = Optional<Settings>

export const defaults: Settings = {
  marker: '[TOC]',
  title: '',
  titleClass: 'toctitle',
  tocClass: 'toc',
  anchorlink: false,
  anchorlinkClass: 'toclink',
  permalink: false,
  permalinkClass: 'headerlink',
  permalinkTitle: 'Permanent link',
  permalinkLeading: false,
  baselevel: 1,
  slugify: 'ascii',
  separator: '-',
  tocDepth: 6
}

const levelRange: Check = {
  accepts: 'a range such as "2-4"',
  test: (value) => typeof value === 'string' && /^\d(?: *- *\d)?$/.test(value)
}

export const schema: Schema<Options> = {
  marker: is.string,
  title: is.string,
  titleClass: is.string,
  tocClass: is.string,
  anchorlink: is.boolean,
  anchorlinkClass: is.string,
  permalink: is.either(is.boolean, is.string),
  permalinkClass: is.string,
  permalinkTitle: is.string,
  permalinkLeading: is.boolean,
  baselevel: is.integer(1, 6),
  slugify: isSlugifyOption,
  separator: is.string,
  tocDepth: is.either(is.integer(0), levelRange)
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkToc', schema, defaults, options)
}

export const about: About = {markup: {div: [], span: []}, functions: {slugify: slugifyFunctions}}
