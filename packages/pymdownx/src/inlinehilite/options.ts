import {type About, is, type Optional, type Schema} from '@pymd/util'
import type {Element} from 'hast'
import {isMathFormat, type MathFormat, mathFunctions, objectWith} from '../code/custom.js'

/** Makes the element of inline code. Without a result, the code is highlighted like any other. */
export type InlineFormatter = (code: {
  source: string
  language: string
  /** The `class` of the custom entry. */
  className: string
}) => Element | undefined

export interface CustomInline {
  /** The language that it is for. `'*'` stands for all that have no entry. */
  name: string
  class: string
  /** Arithmatex's markup, or your own (default: highlighted code). */
  format?: MathFormat | InlineFormatter | undefined
}

export interface Settings {
  /** Highlight code that names no language too: as plain text, or as this one (default: `false`). */
  stylePlainText: boolean | string
  /** The class of `<code>` (default: `''`, that of `remarkHighlight`). */
  cssClass: string
  /** Languages that get markup of their own (default: `[]`). */
  customInline: readonly CustomInline[]
}

export type Options = Optional<Settings>

export const defaults: Settings = {stylePlainText: false, cssClass: '', customInline: []}

const customInline = objectWith(
  {name: is.string, class: is.string, format: is.either(isMathFormat, is.syncFunction)},
  'name',
  'class'
)

export const schema: Schema<Options> = {
  stylePlainText: is.either(is.boolean, is.string),
  cssClass: is.string,
  customInline: is.listOf(customInline)
}

export const about: About = {
  markup: {code: [], span: []},
  nested: ['customInline'],
  functions: {'customInline.format': mathFunctions('inline', 'arithmatex_inline_format')}
}
