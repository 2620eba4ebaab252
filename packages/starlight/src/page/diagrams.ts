import {element} from '@pymd/util'
import type {Element, Root} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import type {Transformer} from 'unified'
import type {Assets} from '../assets.js'
import {codeOf, languageOf} from './code.js'
import {changeElements, classesOf} from './tree.js'

/** Keep Mermaid's source from Expressive Code, for `client.ts` to draw. */
export function rehypeDiagrams(assets: Assets): Transformer<Root> {
  return (tree) => {
    let hasDiagram = false
    changeElements(tree, (node) => {
      if (!isDiagram(node)) return undefined
      hasDiagram = true
      const className = ['mermaid', 'not-content']
      return element('pre', {id: node.properties.id, className}, [toText(node)])
    })
    if (!hasDiagram) return
    tree.children.push(element('script', {defer: true, src: assets.use('mermaid')}, []))
  }
}

function isDiagram(node: Element): boolean {
  if (node.tagName !== 'pre' && node.tagName !== 'div') return false
  const code = codeOf(node)
  return classesOf(node).includes('mermaid') || (code ? languageOf(code) === 'mermaid' : false)
}
