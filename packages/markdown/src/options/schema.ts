import type {Options as DialectOptions} from '@pymd/remark-dialect'
import {type Check, is, isRecord, type Limits, limitsSchema, type Schema} from '@pymd/util'
import type {Pluggable} from 'unified'
import type {EitherSpelling} from './spelling.js'

type Mapping<Value> =
  | Readonly<Record<string, Value>>
  | ReadonlyMap<string, Value>
  | ReadonlyArray<readonly [string, Value]>

/** The options of one extension, as a map or as pairs, in Python's spelling or in camelCase. */
export type ExtensionConfig = object

export type ExtensionConfigs = Mapping<ExtensionConfig | null | undefined>

/** A name such as `'toc'` or `'toc(baselevel=2)'`, or a unified plugin; either with its options. */
export type Extension = string | readonly [string, ExtensionConfig] | Pluggable

export type SafeMode = 'replace' | 'remove' | 'escape'

export interface PresetSettings extends Limits {
  extensions?: readonly Extension[] | undefined
  /** Options by extension name. */
  extensionConfigs?: ExtensionConfigs | undefined
  /** `false` leaves the core syntax to CommonMark; an object is the dialect's options. */
  dialect?: boolean | EitherSpelling<DialectOptions> | undefined
  /** The width of a tab, and of one level of indentation (default: `4`). */
  tabLength?: number | undefined
  /** Whether ordered lists start at 1 whatever their first number (default: `true`). */
  lazyOl?: boolean | undefined
  /** Whether underscores inside a word are text (default: `true`). */
  smartEmphasis?: boolean | undefined
  /** Whether `{@id=x}` sets attributes, as with `legacy_attrs` (default: `false`). */
  enableAttributes?: boolean | undefined
  /** Read a YAML block into `meta`; `'mkdocs'` reads bare headers too (default: `false`). */
  frontMatter?: false | 'yaml' | 'mkdocs' | undefined
  /** Drop a header after the front matter, as `meta` does in MkDocs (default: `false`). */
  secondHeader?: boolean | undefined
  /** Take out raw HTML and all that runs script; `true` is `'replace'` (default: `false`). */
  safeMode?: boolean | SafeMode | undefined
  /** What `safeMode: 'replace'` writes for raw HTML (default: `'[HTML_REMOVED]'`). */
  htmlReplacementText?: string | undefined
}

export interface Settings extends PresetSettings {
  /** `'xhtml'` (default) or `'html'`, with or without a version, in any case. */
  outputFormat?: string | undefined
  /** Plugins for the HTML tree. They run before the sanitizer. */
  rehypePlugins?: readonly Pluggable[] | undefined
}

/** The options of `remarkPymd`. */
export type PresetOptions = EitherSpelling<PresetSettings>

/** The options of `Markdown`. */
export type Options = EitherSpelling<Settings>

const list: Check = {accepts: 'a list', test: Array.isArray}
const object: Check = {accepts: 'an object', test: isRecord}

export const presetSchema: Schema<PresetSettings> = {
  extensions: list,
  extensionConfigs: {
    accepts: 'a map or a list of pairs',
    test: (value) => isRecord(value) || Array.isArray(value) || value instanceof Map
  },
  dialect: is.either(is.boolean, object),
  tabLength: is.integer(1, 32),
  lazyOl: is.boolean,
  smartEmphasis: is.boolean,
  enableAttributes: is.boolean,
  frontMatter: is.oneOf(false, 'yaml', 'mkdocs'),
  secondHeader: is.boolean,
  safeMode: is.either(is.boolean, is.oneOf('replace', 'remove', 'escape')),
  htmlReplacementText: is.string,
  ...limitsSchema
}

export const schema: Schema<Settings> = {
  ...presetSchema,
  outputFormat: {
    accepts: 'xhtml, xhtml1, xhtml5, html, html4 or html5',
    test: (value) => typeof value === 'string' && /^(?:xhtml[15]?|html[45]?)$/i.test(value)
  },
  rehypePlugins: list
}
