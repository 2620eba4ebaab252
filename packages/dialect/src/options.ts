import {
  blockLevelTags,
  is,
  type Limits,
  limitsSchema,
  type Optional,
  type Schema,
  withDefaults
} from '@pymd/util'

/** The kinds of syntax that the dialect changes. `false` leaves a kind to CommonMark's rules. */
export interface Kinds {
  /** `#Heading` without a space, and one-line setext headings. */
  headings: boolean
  /** Content indented by `tabLength`, wrapping per item, and markers that mix. */
  lists: boolean
  /** Blocks that run to their closing tag. */
  html: boolean
  /** Tabs that become spaces, in code too. */
  tabs: boolean
  /** Quotes that join across blank lines. */
  quotes: boolean
  /** Links, images, definitions and autolinks. */
  links: boolean
  emphasis: boolean
  /** The set of escapable characters, character references and hard breaks. */
  escapes: boolean
  /** Code spans, and which lines open and close a fence. */
  code: boolean
}

export interface Settings extends Kinds {
  /** The width of a tab, and of one level of indentation. */
  tabLength: number
  /** Whether ordered lists start at 1 whatever their first number. */
  lazyOl: boolean
  /** Whether underscores inside a word are text. */
  smartEmphasis: boolean
  /** The tags that start a block of raw HTML. Extend the exported list to add your own. */
  blockLevelTags: readonly string[]
}

export type Options = Optional<Settings> & Limits

export const defaults: Settings = {
  headings: true,
  lists: true,
  html: true,
  tabs: true,
  quotes: true,
  links: true,
  emphasis: true,
  escapes: true,
  code: true,
  tabLength: 4,
  lazyOl: true,
  smartEmphasis: true,
  blockLevelTags
}

export const schema: Schema<Options> = {
  headings: is.boolean,
  lists: is.boolean,
  html: is.boolean,
  tabs: is.boolean,
  quotes: is.boolean,
  links: is.boolean,
  emphasis: is.boolean,
  escapes: is.boolean,
  code: is.boolean,
  tabLength: is.integer(1, 32),
  lazyOl: is.boolean,
  smartEmphasis: is.boolean,
  blockLevelTags: is.listOf(is.string),
  ...limitsSchema
}

/** micromark's constructs for each kind, which are used when the kind is off. */
export const commonMarkConstructs: Record<keyof Kinds, string[]> = {
  headings: ['headingAtx'],
  lists: [],
  html: ['htmlFlow', 'htmlText'],
  tabs: [],
  quotes: [],
  links: ['autolink', 'definition', 'labelEnd', 'labelStartImage', 'labelStartLink'],
  emphasis: ['attention'],
  escapes: [],
  code: ['codeFenced', 'codeText']
}

export const kinds = Object.keys(commonMarkConstructs) as Array<keyof Kinds>

export function resolveOptions(options: Options | null | undefined): Settings & Limits {
  return withDefaults('remarkDialect', schema, defaults, options)
}
