import type {Style} from './styles.js'

/**
 * How lines are numbered. `'pymdownx-inline'` puts each number in a `data-linenos` attribute, for a
 * stylesheet to show, so that it is not copied with the code.
 */
export type LineNumbers = boolean | 'table' | 'inline' | 'pymdownx-inline' | null

export function numbersInline(linenums: LineNumbers): boolean {
  return linenums === 'inline' || linenums === 'pymdownx-inline'
}

/** The options of Pygments' HTML formatter. */
export interface FormatSettings {
  /** Number the lines; `true` is `'table'` (default: `null`). */
  linenums: LineNumbers
  /** The class of the wrapper (default: `'highlight'`). */
  cssClass: string
  /** The colours that `noclasses` writes (default: `'default'`). */
  pygmentsStyle: string | Style
  /** Write inline styles in place of classes (default: `false`). */
  noclasses: boolean
  /** The lines to mark, counted from 1, in blocks that name none (default: `[]`). */
  hlLines: number[]
  /** The number of the first line (default: `1`). */
  linenostart: number
  /** Show only every nth number (default: `1`). */
  linenostep: number
  /** Give every nth number the class `special` (default: `0`, none). */
  linenospecial: number
  /** Put an anchor with the id `<lineanchors>-<number>` before each line (default: `''`). */
  lineanchors: string
  /** Wrap each line in a span with the id `<linespans>-<number>` (default: `''`). */
  linespans: string
  /** Link each number to its line (default: `false`). */
  anchorlinenos: boolean
  /** A caption above the code (default: `''`). */
  filename: string
  /** What comes before each token's class (default: `''`). */
  classprefix: string
  /** Inline styles for the wrapper (default: `''`). */
  cssstyles: string
  /** Inline styles for `<pre>` (default: `''`). */
  prestyles: string
  /** Leave out the wrapper's background with `noclasses` (default: `false`). */
  nobackground: boolean
  /** Put `<code>` inside `<pre>` (default: `true`). */
  wrapcode: boolean
  /** Start a table's numbers with an empty span, as PyMdown does (default: `false`). */
  guardNumbers: boolean
}

export const formatDefaults: FormatSettings = {
  linenums: null,
  cssClass: 'highlight',
  pygmentsStyle: 'default',
  noclasses: false,
  hlLines: [],
  linenostart: 1,
  linenostep: 1,
  linenospecial: 0,
  lineanchors: '',
  linespans: '',
  anchorlinenos: false,
  filename: '',
  classprefix: '',
  cssstyles: '',
  prestyles: '',
  nobackground: false,
  wrapcode: true,
  guardNumbers: false
}
