import {type About, type Check, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  inlineSyntax: ReadonlyArray<'dollar' | 'round'>
  blockSyntax: ReadonlyArray<'dollar' | 'square' | 'begin'>
  /** Whether `$` needs a character that is no space on its inner side. */
  smartDollar: boolean
  /** Whether to write TeX between delimiters, and not in a `<script>`. */
  generic: boolean
  texInlineWrap: readonly [open: string, close: string]
  texBlockWrap: readonly [open: string, close: string]
  /** Whether the TeX also stands as text before its `<script>`. */
  preview: boolean
  inlineTag: string
  blockTag: string
  /** Whose markup to write. `auto` is `remark-math` if the processor has that plugin. */
  markup: 'auto' | 'arithmatex' | 'remark-math'
}

export type Options = Optional<Settings>

const defaults: Settings = {
  inlineSyntax: ['dollar', 'round'],
  blockSyntax: ['dollar', 'square', 'begin'],
  smartDollar: true,
  generic: false,
  texInlineWrap: ['\\(', '\\)'],
  texBlockWrap: ['\\[', '\\]'],
  preview: true,
  inlineTag: 'span',
  blockTag: 'div',
  markup: 'auto'
}

const pair: Check = {
  accepts: 'a list of two strings',
  test: (value) => is.listOf(is.string).test(value) && (value as string[]).length === 2
}
const tag: Check = {
  accepts: 'the name of an element',
  test: (value) => typeof value === 'string' && /^[a-z][\w-]*$/i.test(value)
}

export const schema: Schema<Options> = {
  inlineSyntax: is.listOf(is.oneOf('dollar', 'round')),
  blockSyntax: is.listOf(is.oneOf('dollar', 'square', 'begin')),
  smartDollar: is.boolean,
  generic: is.boolean,
  texInlineWrap: pair,
  texBlockWrap: pair,
  preview: is.boolean,
  inlineTag: tag,
  blockTag: tag,
  markup: is.oneOf('auto', 'arithmatex', 'remark-math')
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkArithmatex', schema, defaults, options)
}

export const about: About = {markup: {div: [], span: []}}
