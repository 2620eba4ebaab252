import {element} from '@pymd/util'
import type {Element, ElementContent} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import {libraryAt} from '../../config/scripts.js'
import {childElements, hasClass} from '../../feature/tree.js'

const delimiter = /\\[([]|\\(?:begin|eqref|ref)\{|\$[^$]*\$/
const marked = {className: ['arithmatex']}
const literalTags = ['code', 'pre', 'script', 'style', 'textarea']

/** A formula in any form that an extension writes, as TeX between `\(…\)` or `\[…\]`. */
export function toFormula(node: Element): ElementContent | undefined {
  if (node.tagName === 'script') {
    // A second copy of MathJax, which the page loads itself, would clash with ours.
    if (libraryAt(String(node.properties.src)) === 'mathjax') return {type: 'text', value: ''}
    return isTexScript(node) ? element('span', {...marked}, [fromScript(node)]) : undefined
  }
  // Notebooks and `remark-math` write these. They are not Arithmatex's, so a site's styles for
  // that class did not reach them.
  const isDisplay = hasClass(node, 'math-display')
  if (isDisplay || hasClass(node, 'math-inline')) {
    return element('span', {className: ['pymd-math']}, [wrap(toText(node), isDisplay)])
  }
  if (!hasClass(node, 'arithmatex')) return undefined

  const tagName = node.tagName === 'pre' ? 'div' : node.tagName
  const script = childElements(node).find(isTexScript)
  if (script) return element(tagName, node.properties, [fromScript(script)])
  const text = toText(node).trim()
  const [, dollars, between] = /^(\$\$?)([^$]*)\1$/.exec(text) ?? []
  if (between === undefined && /^\\\[|\\\(|\$/.test(text)) {
    return tagName === node.tagName ? node : element(tagName, node.properties, [text])
  }
  const isBlock = dollars ? dollars === '$$' : tagName !== 'span'
  return element(tagName, node.properties, [wrap(between ?? text, isBlock)])
}

function fromScript(script: Element): string {
  return wrap(toText(script).trim(), String(script.properties.type).includes('display'))
}

function wrap(tex: string, isBlock: boolean): string {
  return isBlock ? `\\[${tex}\\]` : `\\(${tex}\\)`
}

/** Whether an element's own text has TeX that no extension has marked. */
export function hasLooseTex({tagName, children}: Element): boolean {
  if (literalTags.includes(tagName)) return false
  return children.some((node) => node.type === 'text' && delimiter.test(node.value))
}

function isTexScript({tagName, properties}: Element): boolean {
  return tagName === 'script' && String(properties.type).startsWith('math/tex')
}
