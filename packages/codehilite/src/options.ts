import {
  type FormatSettings,
  formatDefaults,
  isStyle,
  type LexerOptions,
  lexerSchema,
  styleNames,
  type Token
} from '@pymd/highlighter'
import {type About, describeValue, is, type Schema} from '@pymd/util'
import type {Element} from 'hast'

/** Makes a block's element from its lines. `langStr` is `langPrefix` and the language. */
export type Formatter = (
  lines: Token[][],
  options: Readonly<Options & {langStr: string}>
) => Element

type LineNumbers = boolean | 'table' | 'inline' | null

/** The options that have a default: the reference's own, and those of Pygments. */
export interface Settings extends Omit<FormatSettings, 'guardNumbers'>, LexerOptions {
  /** Number the lines; `null` does so only after a `#!` line (default: `null`). */
  linenums: LineNumbers
  /** Guess the language of a block that names no known one (default: `true`). */
  guessLang: boolean
  /** The class of the wrapper (default: `'codehilite'`). */
  cssClass: string
  /** Highlight; `false` only writes classes for a highlighter in the browser (default: `true`). */
  usePygments: boolean
  /** What comes before the language in a class, without `usePygments` (default: `'language-'`). */
  langPrefix: string
  /** What makes the markup (default: `'html'`). */
  pygmentsFormatter: 'html' | Formatter
}

export interface Options extends Partial<Settings> {
  /** Pygments' name for `linenums`, which it overrides. */
  linenos?: LineNumbers
  /** Pygments' name for `cssClass`, which it overrides. */
  cssclass?: string
}

const defaults: Settings = {
  ...formatDefaults,
  linenums: null,
  guessLang: true,
  cssClass: 'codehilite',
  usePygments: true,
  langPrefix: 'language-',
  pygmentsFormatter: 'html',
  startinline: true
}

const lineNumbers = is.oneOf(true, false, 'table', 'inline', null)

export const schema: Schema<Options> = {
  linenums: lineNumbers,
  guessLang: is.boolean,
  cssClass: is.string,
  pygmentsStyle: is.either(is.string, {accepts: 'a style object', test: isStyle}),
  noclasses: is.boolean,
  usePygments: is.boolean,
  langPrefix: is.string,
  pygmentsFormatter: is.either(is.oneOf('html'), is.syncFunction),
  hlLines: is.listOf(is.integer(1)),
  linenostart: is.integer(0),
  linenostep: is.integer(1),
  linenospecial: is.integer(0),
  lineanchors: is.string,
  linespans: is.string,
  anchorlinenos: is.boolean,
  filename: is.string,
  classprefix: is.string,
  cssstyles: is.string,
  prestyles: is.string,
  nobackground: is.boolean,
  wrapcode: is.boolean,
  linenos: lineNumbers,
  cssclass: is.string,
  ...lexerSchema
}

/** Fill in the defaults, and throw if inline styles are wanted in colours that are not known. */
export function toSettings(options: Options): Settings {
  const settings = override(defaults, options)
  if (lacksStyle(settings)) {
    throw new TypeError(
      `remarkCodehilite: with \`noclasses\`, option \`pygmentsStyle\` accepts a style object or ${styleNames().join(', ')}, not ${describeValue(settings.pygmentsStyle)}`
    )
  }
  return settings
}

/** `settings` with `options` on top. */
export function override(settings: Settings, options: Options): Settings {
  const {linenos, cssclass, ...rest} = options
  const result = {...settings, ...rest}
  if (linenos !== undefined) result.linenums = linenos
  if (cssclass !== undefined) result.cssClass = cssclass
  return result
}

/** Whether colours are needed from a style that is not built in. A stylesheet needs none. */
export function lacksStyle({noclasses, usePygments, pygmentsStyle}: Settings): boolean {
  return (
    noclasses &&
    usePygments &&
    typeof pygmentsStyle === 'string' &&
    !styleNames().includes(pygmentsStyle)
  )
}

export const about: About = {
  markup: {div: [], span: [], table: [], tbody: [], td: [], tr: []},
  functions: {pygmentsFormatter: {}}
}
