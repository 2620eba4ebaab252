import {type About, is, type Optional, type Schema} from '@pymd/util'
import type {Element} from 'hast'
import {isMathFormat, type MathFormat, mathFunctions, objectWith} from '../code/custom.js'
import {codeMarkup} from '../code/element.js'

/** What a custom fence's formatter gets. */
export interface Fence {
  source: string
  language: string
  /** The `class` of the custom fence. */
  className: string
  /** What the validator took for options. */
  options: Record<string, unknown>
  /** The id in the header's braces, or `''`. */
  id: string
  /** The classes in the header's braces, without the language. */
  classes: string[]
  /** What the validator took for attributes. Empty unless attribute lists are on. */
  attrs: Record<string, string>
}

/** Makes a fence's element. Without a result, the fence is highlighted like any other. */
export type FenceFormatter = (fence: Fence) => Element | undefined

/** Sorts the header's `inputs` into `options` and `attrs`, and says whether the fence is its own. */
export type FenceValidator = (
  language: string,
  inputs: Readonly<Record<string, string>>,
  options: Record<string, unknown>,
  attrs: Record<string, string>
) => boolean

export interface CustomFence {
  /** The language that it is for. `'*'` stands for all that have no entry. */
  name: string
  class: string
  /** `<pre><code>`, a `<div>`, Arithmatex's markup, or your own (default: `'code'`). */
  format?: 'code' | 'div' | MathFormat | FenceFormatter | undefined
  /** `'default'` takes all for attributes, `'highlight'` knows the options of highlighted code. */
  validator?: 'default' | 'highlight' | FenceValidator | undefined
}

export interface Settings {
  /** Languages that get markup of their own, such as Mermaid (default: `[]`). */
  customFences: readonly CustomFence[]
  /** The class of the wrapper (default: `''`, that of `remarkHighlight`). */
  cssClass: string
  /** Keep the tabs in fences (default: `false`). */
  preserveTabs: boolean
  /** Open a fence whatever follows it, and ignore what is not understood (default: `false`). */
  relaxedHeaders: boolean
  /** Do not read indented lines as code (default: `false`). */
  disableIndentedCodeBlocks: boolean
}

export type Options = Optional<Settings>

export const defaults: Settings = {
  customFences: [],
  cssClass: '',
  preserveTabs: false,
  relaxedHeaders: false,
  disableIndentedCodeBlocks: false
}

const customFence = objectWith(
  {
    name: is.string,
    class: is.string,
    format: is.either(is.oneOf('code', 'div'), isMathFormat, is.syncFunction),
    validator: is.either(is.oneOf('default', 'highlight'), is.syncFunction)
  },
  'name',
  'class'
)

export const schema: Schema<Options> = {
  customFences: is.listOf(customFence),
  cssClass: is.string,
  preserveTabs: is.boolean,
  relaxedHeaders: is.boolean,
  disableIndentedCodeBlocks: is.boolean
}

export const about: About = {
  markup: codeMarkup,
  nested: ['customFences'],
  functions: {
    'customFences.format': {
      'pymdownx.superfences.fence_code_format': 'code',
      'pymdownx.superfences.fence_div_format': 'div',
      ...mathFunctions('fence', 'arithmatex_fenced_format')
    },
    'customFences.validator': {
      'pymdownx.superfences.default_validator': 'default',
      'pymdownx.superfences.highlight_validator': 'highlight'
    }
  }
}
