import {remarkDefList} from '@pymd/remark-def-list'
import {eachNode, eachParent, escapeText, HtmlScanner} from '@pymd/util'
import type {Definition, Nodes, Root, RootContent} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {type Formula, hideFormulas, placeholder, showFormulas} from './math.js'

/** Gives the URL of one of the cell's images. */
type FindAttachment = (name: string) => string | undefined

const footnotes = ['gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall']
const processor = unified()
  .data('micromarkExtensions', [{disable: {null: footnotes}}])
  .use(remarkParse)
  .use(remarkGfm, {singleTilde: false})
  .use(remarkDefList)

/** `#Title` is a heading too. It gets a space, with a mark by which code and HTML lose it again. */
const tightHeading = /^#{1,6}(?=[^\s#])/gm
const addedSpace = / ?\uE002/g

/** Parse a cell's Markdown, which is GitHub's with formulas. Its nodes have no positions. */
export function parseMarkdown(source: string, findAttachment?: FindAttachment): RootContent[] {
  const {text, formulas} = hideFormulas(source)
  const tree = processor.runSync(processor.parse(text.replace(tightHeading, '$& \uE002'))) as Root
  const restore = (value: string): string =>
    value
      .replace(addedSpace, '')
      .replace(placeholder, (all, index) => formulas[index]?.source ?? all)
  const attach = (url: string): string =>
    (url.startsWith('attachment:') && findAttachment?.(url.slice('attachment:'.length))) || url

  inlineReferences(tree)
  eachNode(tree, (node) => {
    delete node.position
    if (node.type === 'html') {
      node.value = restore(formulasInHtml(node.value, formulas)).replace(
        /attachment:[^"'>]+/g,
        attach
      )
    } else if (node.type === 'code' || node.type === 'inlineCode') {
      node.value = restore(node.value)
    } else if (node.type === 'link' || node.type === 'image') {
      node.url = attach(restore(node.url))
      node.title &&= restore(node.title)
      if (node.type === 'image') node.alt &&= restore(node.alt)
    }
  })
  eachParent(tree, (parent) => {
    parent.children = parent.children.flatMap((child): Nodes[] =>
      child.type === 'text' ? showFormulas(child.value.replace(addedSpace, ''), formulas) : [child]
    ) as RootContent[]
  })
  return tree.children
}

/** Each cell has its own definitions, so two may use one label. */
function inlineReferences(tree: Root): void {
  const definitions = new Map<string, Definition>()
  eachParent(tree, (parent) => {
    parent.children = parent.children.filter((child) => {
      if (child.type !== 'definition') return true
      if (!definitions.has(child.identifier)) definitions.set(child.identifier, child)
      return false
    }) as RootContent[]
  })
  eachNode(tree, (node) => {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return
    const {url = '', title} = definitions.get(node.identifier) ?? {}
    Object.assign(node, {type: node.type === 'linkReference' ? 'link' : 'image', url, title})
  })
}

/** Mark the formulas in the text of raw HTML, but not those in its tags, scripts or code. */
function formulasInHtml(html: string, formulas: Formula[]): string {
  const scanner = new HtmlScanner(html, new Set())
  const mark = (all: string, index: number): string => {
    const formula = formulas[index]
    const kind = formula?.isDisplay ? 'display' : 'inline'
    return formula ? `<span class="math math-${kind}">${escapeText(formula.tex)}</span>` : all
  }
  let result = ''
  let from = 0
  let isCode = false
  for (let tag = scanner.next(0, true); ; tag = scanner.next(scanner.after(tag), true)) {
    const text = html.slice(from, tag?.start)
    result += isCode ? text : text.replace(placeholder, mark)
    if (!tag) return result
    result += html.slice(tag.start, tag.end)
    from = tag.end
    if (/^(?:code|pre|script|style|textarea)$/.test(tag.name)) isCode = tag.kind === 'open'
  }
}
