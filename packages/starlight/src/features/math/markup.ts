import {element} from '@pymd/util'
import type {Element, Root} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import katex from 'katex'
import type {Transformer} from 'unified'
import {useFeature} from '../../feature/page.js'
import {changeElements, childElements, classesOf} from '../../feature/tree.js'

/** Typeset Arithmatex's formulas with KaTeX, so that the browser needs no script for them. */
export function rehypeMath(): Transformer<Root> {
  return (tree, file) => {
    // As in MathJax, a definition holds for the rest of the page. KaTeX has no `\label`.
    const macros = {'\\label': '\\phantom{}\\@firstoftwo{}{#1}'}
    let hasMath = false

    changeElements(tree, (node) => {
      if (!classesOf(node).includes('arithmatex')) return undefined
      const {tex, displayMode} = readFormula(node)
      try {
        const options = {displayMode, globalGroup: true, macros, strict: false}
        node.children = [{type: 'raw', value: katex.renderToString(fromMathJax(tex), options)}]
        node.properties.className = [...classesOf(node), 'not-content']
        node.properties.dataPagefindIgnore = ''
        hasMath = true
      } catch (error) {
        const place = node.position
        file.message((error as Error).message, {place, ruleId: 'math', source: 'pymd-starlight'})
        node.children = [element('code', {}, [tex])]
      }
      return node
    })
    if (hasMath) useFeature(file, 'math')
  }
}

/** Respell what MathJax lets pass and KaTeX does not: `eqnarray`, and a bare `_` in text. */
function fromMathJax(tex: string): string {
  return tex
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{darray}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{darray}')
    .replace(/\\text(?:bf|it|rm|sf|tt)?\{[^${}]*\}/g, (text) => text.replace(/(?<!\\)_/g, '\\_'))
}

/** A formula stands in a `<script>`, or in the generic style between delimiters. */
function readFormula(node: Element): {tex: string; displayMode: boolean} {
  const script = childElements(node).find(({tagName}) => tagName === 'script')
  if (script) {
    return {tex: toText(script), displayMode: String(script.properties.type).includes('display')}
  }
  const text = toText(node).trim()
  const [, inline, display] = /^\\\((.*)\\\)$|^\\\[(.*)\\\]$/s.exec(text) ?? []
  const displayMode = inline === undefined && (display !== undefined || node.tagName !== 'span')
  return {tex: inline ?? display ?? text, displayMode}
}
