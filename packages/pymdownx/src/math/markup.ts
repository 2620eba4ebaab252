// Arithmatex's markup, which the formatters of fences and inline code write too. The reference
// leaves `&lt;` in TeX to the browser, which decodes it everywhere but in a script.
import {classProperties, decodeReferences, element} from '@pymd/util'
import type {Element} from 'hast'

export interface GenericMarkup {
  tag: string
  className: string
  /** What stands before and after the TeX. */
  wrap: readonly [open: string, close: string]
}

export interface ScriptMarkup {
  tag: string
  isBlock: boolean
  /** Whether the TeX also stands as text, until MathJax has run. */
  preview: boolean
}

/** TeX between delimiters, which KaTeX and MathJax find in a page. */
export function genericMath(tex: string, {tag, className, wrap}: GenericMarkup): Element {
  return element(tag, classProperties(className), [wrap[0] + decodeReferences(tex) + wrap[1]])
}

/** TeX in a `<script>`, as MathJax 2 takes it. */
export function scriptMath(tex: string, {tag, isBlock, preview}: ScriptMarkup): Element {
  // A script's text cannot be escaped. An empty group means nothing to TeX, and keeps it inside.
  const inert = tex.replace(/<(?=\/script|!--)/gi, '<{}')
  const script = element('script', {type: isBlock ? 'math/tex; mode=display' : 'math/tex'}, [inert])
  const shown = element(isBlock ? 'div' : 'span', {className: ['MathJax_Preview']}, [
    decodeReferences(tex)
  ])
  return element(tag, {className: ['arithmatex']}, preview ? [shown, script] : [script])
}
