// Astro's highlighters replace a whole `<pre>`, and run between the remark and the rehype plugins.
// So a wrapper element carries each block's attributes past them.
import {eachParent} from '@pymd/util'
import type {Element, Root as HastRoot, Parents, Properties} from 'hast'
import type {Root, RootContent} from 'mdast'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'

interface Attributes {
  pre: Properties
  code: Properties
}

const wrapperName = 'pymd-code'
const remembered = new WeakMap<VFile, Attributes[]>()

/** Wrap each code block that has attributes. */
export function remarkRememberCode(): Transformer<Root> {
  return (tree, file) => {
    const blocks: Attributes[] = []
    remembered.set(file, blocks)
    eachParent(tree, (parent) => {
      if (parent.data?.hName === wrapperName) return
      const children: RootContent[] = parent.children
      for (const [index, node] of children.entries()) {
        const attributes = attributesOf(node)
        if (!attributes) continue
        const data = {hName: wrapperName, hProperties: {id: String(blocks.push(attributes) - 1)}}
        children[index] = {type: wrapperName, data, children: [node]} as unknown as RootContent
      }
    })
  }
}

function attributesOf(node: RootContent): Attributes | undefined {
  const {hProperties, hChildren: [code] = []} = node.data ?? {}
  if ((node.type as string) === 'attributedCode' && code?.type === 'element') {
    return {pre: {...hProperties}, code: {...code.properties}}
  }
  if (node.type !== 'code' || !(node.lang || hProperties)) return undefined
  const language = node.lang ? {className: [`language-${node.lang}`]} : {}
  return {pre: {}, code: {...language, ...hProperties}}
}

/** Put the attributes back on what the highlighter made, and remove the wrappers. */
export function rehypeRestoreCode(): Transformer<HastRoot> {
  return (tree, file) => unwrap(tree, remembered.get(file) ?? [])
}

function unwrap(parent: Parents, blocks: Attributes[]): undefined {
  for (const [index, node] of parent.children.entries()) {
    if (!('children' in node)) continue
    const isWrapper = node.type === 'element' && node.tagName === wrapperName
    const attributes = isWrapper && blocks[Number(node.properties.id)]
    const pre = attributes && firstElement(node)
    if (!pre) {
      unwrap(node, blocks)
      continue
    }
    addProperties(pre, attributes.pre)
    const code = firstElement(pre)
    if (code) addProperties(code, attributes.code)
    parent.children[index] = pre
  }
}

function firstElement(parent: Element): Element | undefined {
  return parent.children.find((node) => node.type === 'element')
}

function addProperties(element: Element, added: Properties): void {
  // Shiki writes `class`, where hast has `className`.
  const {class: spelled, className, ...rest} = element.properties
  const names = [spelled, className, added.className].flat().join(' ').match(/\S+/g)
  element.properties = {...(names && {className: []}), ...rest, ...added}
  if (names) element.properties.className = [...new Set(names)]
}
