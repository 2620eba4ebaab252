import {element} from '@pymd/util'
import type {Element} from 'hast'
import type {InlineMath, Math as MathBlock} from 'mdast-util-math'
import {genericMath, scriptMath} from '../math/markup.js'
import type {Settings} from './options.js'

/** What was written before and after a formula's `value`. */
export type Delimiters = [open: string, close: string]

declare module 'mdast' {
  interface Data {
    /** On a `math` or an `inlineMath` node. */
    mathDelimiters?: Delimiters
  }
}

export function inlineMathNode(tex: string, around: Delimiters, settings: Settings): InlineMath {
  return {type: 'inlineMath', value: tex, data: dataOf(markupOf(tex, false, settings), around)}
}

/** As with `remark-math`, the line endings beside the delimiters are no part of the value. */
export function mathNode(tex: string, [open, close]: Delimiters, settings: Settings): MathBlock {
  const [, lead = '', value = '', tail = ''] = /^(\n?)([\s\S]*?)(\n?)$/.exec(tex) ?? []
  const markup = markupOf(settings.markup === 'remark-math' ? value : tex, true, settings)
  return {type: 'math', meta: null, value, data: dataOf(markup, [open + lead, tail + close])}
}

function dataOf({tagName, properties, children}: Element, mathDelimiters: Delimiters) {
  return {hName: tagName, hProperties: properties, hChildren: children, mathDelimiters}
}

function markupOf(tex: string, isBlock: boolean, settings: Settings): Element {
  if (settings.markup === 'remark-math') {
    const className = ['language-math', isBlock ? 'math-display' : 'math-inline']
    const code = element('code', {className}, [tex])
    return isBlock ? element('pre', {}, [code]) : code
  }
  const tag = isBlock ? settings.blockTag : settings.inlineTag
  const wrap = isBlock ? settings.texBlockWrap : settings.texInlineWrap
  return settings.generic
    ? genericMath(tex, {tag, className: 'arithmatex', wrap})
    : scriptMath(tex, {tag, isBlock, preview: settings.preview})
}
