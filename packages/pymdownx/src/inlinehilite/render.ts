import {eachNode} from '@pymd/util'
import type {Element} from 'hast'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {entriesFor, tryFormat} from '../code/custom.js'
import {renderAs} from '../code/element.js'
import {CodeRenderer} from '../code/renderer.js'
import type {HighlightSettings} from '../code/settings.js'
import {genericMath, scriptMath} from '../math/markup.js'
import type {CustomInline, Settings} from './options.js'

export interface RenderSettings extends Settings {
  highlight: HighlightSettings
  isSanitized: boolean
}

const source = 'remark-inlinehilite'

/** Whether inline code that names no language gets an element too. */
export function takesPlainCode(settings: RenderSettings): boolean {
  return highlightsAll(settings) || entriesFor(settings.customInline, '').length > 0
}

function highlightsAll({highlight, stylePlainText}: RenderSettings): boolean {
  return Boolean(stylePlainText || highlight.guessLang)
}

/** Give inline code its element. */
export function renderInlineCode(tree: Root, file: VFile, settings: RenderSettings): void {
  const {customInline, highlight, stylePlainText} = settings
  const takesAll = highlightsAll(settings)
  const defaultLang = typeof stylePlainText === 'string' ? stylePlainText : ''
  const renderer = new CodeRenderer({...highlight, defaultLang}, file, source)

  eachNode(tree, (node) => {
    if (node.type !== 'inlineCode' || node.data?.parts) return
    const language = node.data?.shebang?.lang ?? ''
    const [custom] = entriesFor(customInline, language)
    const format = (): Element | undefined =>
      custom && formatCustom(node.value, language, custom, settings.isSanitized)

    const element = tryFormat(format, node, file, source)
    if (element) renderAs(node, element)
    else if (language || takesAll) renderAs(node, renderer.inline(node, language))
  })
}

function formatCustom(
  code: string,
  language: string,
  {class: className, format}: CustomInline,
  isSanitized: boolean
): Element | undefined {
  if (typeof format !== 'object') return format?.({source: code, language, className})
  const {tag = 'span', preview = false} = format
  return format.math === 'mathjax' && !isSanitized
    ? scriptMath(code, {tag, isBlock: false, preview})
    : genericMath(code, {tag, className, wrap: ['\\(', '\\)']})
}
