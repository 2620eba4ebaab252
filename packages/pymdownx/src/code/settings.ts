import type {LexerOptions, Style} from '@pymd/highlighter'
import type {Processor} from 'unified'

/** A further name for a language. */
export interface LanguageAlias {
  name: string
  lang: string
  options?: LexerOptions & Record<string, unknown>
}

/** How all code is written: indented, fenced and inline. */
export interface HighlightSettings {
  /** Highlight; `false` only writes classes for a highlighter in the browser (default: `true`). */
  usePygments: boolean
  /** Leave blocks as `code` nodes, for a host's Shiki or Expressive Code (default: `false`). */
  useHost: boolean
  /** Guess the language of code that names no known one (default: `false`). */
  guessLang: boolean | 'block' | 'inline'
  /** The language of blocks that name no known one (default: `''`, plain text). */
  defaultLang: string
  /** Further names for languages (default: `[]`). */
  extendPygmentsLang: readonly LanguageAlias[]
  /** The class of the wrapper (default: `'highlight'`). */
  cssClass: string
  /** The colours that `noclasses` writes (default: `'default'`). */
  pygmentsStyle: string | Style
  /** Write inline styles in place of classes (default: `false`). */
  noclasses: boolean
  /** Number the lines of all blocks, or of none; `null` leaves it to each (default: `null`). */
  linenums: boolean | null
  /** Where the numbers go (default: `'table'`). The common slip `'pymdownx.inline'` gives a table. */
  linenumsStyle: 'table' | 'inline' | 'pymdownx-inline' | 'pymdownx.inline'
  /** Give every nth number the class `special` (default: `-1`, none). */
  linenumsSpecial: number
  /** Has no effect, as in the reference (default: `'linenums'`). */
  linenumsClass: string
  /** What comes before the language in a class (default: `'language-'`). */
  languagePrefix: string
  /** Give highlighted code the class of its language (default: `false`). */
  pygmentsLangClass: boolean
  /** Without `usePygments`, put classes and attributes on `<pre>` (default: `false`). */
  codeAttrOnPre: boolean
  /** Make the language's name the title of a block that has none (default: `false`). */
  autoTitle: boolean
  /** Other titles for those names (default: `{}`). */
  autoTitleMap: Readonly<Record<string, string>>
  /** Wrap each line in a span with the id `<lineSpans>-<block>-<line>` (default: `''`). */
  lineSpans: string
  /** Put an anchor with the id `<lineAnchors>-<block>-<line>` before each line (default: `''`). */
  lineAnchors: string
  /** Link each number to its line (default: `false`). */
  anchorLinenums: boolean
  /** Drop empty lines at the start and the end of a block (default: `true`). */
  stripnl: boolean
}

export const highlightDefaults: HighlightSettings = {
  usePygments: true,
  useHost: false,
  guessLang: false,
  defaultLang: '',
  extendPygmentsLang: [],
  cssClass: 'highlight',
  pygmentsStyle: 'default',
  noclasses: false,
  linenums: null,
  linenumsStyle: 'table',
  linenumsSpecial: -1,
  linenumsClass: 'linenums',
  languagePrefix: 'language-',
  pygmentsLangClass: false,
  codeAttrOnPre: false,
  autoTitle: false,
  autoTitleMap: {},
  lineSpans: '',
  lineAnchors: '',
  anchorLinenums: false,
  stripnl: true
}

declare module 'unified' {
  interface Data {
    pymdHighlight?: HighlightSettings
  }
}

/** The settings of `remarkHighlight`, or its defaults. Known once the processor is frozen. */
export function highlightSettings(processor: Processor, cssClass = ''): HighlightSettings {
  const settings = processor.data().pymdHighlight ?? highlightDefaults
  return cssClass ? {...settings, cssClass} : settings
}
