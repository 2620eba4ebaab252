import {checkLimit, type Limits} from '@pymd/util'
import type {Element, ElementContent, Root} from 'hast'
import {type DefaultTreeAdapterTypes as Dom, html, type Token} from 'parse5'
import {rawTextTags, voidTags} from './elements.js'
import {nameOf, toProperties} from './properties.js'
import {normalizeLineEndings, type ParsedElement} from './tree-builder.js'

/** What may be left of each parsed node. `ancestors` are lower-case tag names, innermost last. */
export interface NodeFilter {
  /** Whether an element stays. If not, its children take its place. */
  element(tag: string): boolean
  attribute(name: string, value: string, tag: string, ancestors: string[]): string | undefined
  text(value: string, ancestors: string[]): string
  comment(value: string): string
}

const keepAll: NodeFilter = {
  element: () => true,
  attribute: (_, value) => value,
  text: (value) => value,
  comment: (value) => value
}

const dropsFirstLineBreak = new Set(['listing', 'pre', 'textarea'])

/** Turn a parsed fragment into hast. The fragment is used up. */
export function toHast(fragment: Dom.DocumentFragment, limits: Limits, filter = keepAll): Root {
  const ancestors: string[] = []
  return {type: 'root', children: addChildren(fragment, [], 0)}

  function addChildren(parent: Dom.ParentNode, nodes: ElementContent[], depth: number) {
    checkLimit('maxDepth', depth, limits)
    for (const node of ('content' in parent ? parent.content : parent).childNodes) {
      if ('tagName' in node) {
        const tag = node.tagName.toLowerCase()
        if (filter.element(tag) && isWritable(node)) nodes.push(element(node, tag, depth + 1))
        else addChildren(node, nodes, depth + 1)
      } else if (node.nodeName === '#text') {
        addText(nodes, filter.text(node.value, ancestors))
      } else if (node.nodeName === '#comment') {
        nodes.push({type: 'comment', value: filter.comment(asParsed(node.data))})
      }
    }
    return nodes
  }

  function element(node: ParsedElement, tag: string, depth: number): Element {
    const attributes: Token.Attribute[] = []
    for (const attribute of node.attrs) {
      const name = nameOf(attribute)
      const value = filter.attribute(name, asParsed(attribute.value), tag, ancestors)
      if (value !== undefined) attributes.push({name, value})
    }
    const properties = toProperties(attributes, node.namespaceURI === html.NS.SVG ? 'svg' : 'html')

    ancestors.push(tag)
    // Lists grow with room to spare, which in a large tree is most of the memory.
    const children = addChildren(node, [], depth).slice()
    node.childNodes.length = 0
    ancestors.pop()
    if (dropsFirstLineBreak.has(tag)) dropLoneLineBreak(children)

    const result: Element = {type: 'element', tagName: node.tagName, properties, children}
    if (tag === 'template') {
      result.content = {type: 'root', children}
      result.children = []
    }
    if (node.origin?.position) result.position = node.origin.position
    if (node.origin?.data) result.data = node.origin.data
    return result
  }
}

/**
 * hast has no namespaces. A serializer would take a MathML `style` for HTML's and not escape its
 * text, so foreign elements with such names cannot be kept.
 */
function isWritable({namespaceURI, tagName}: Dom.Element): boolean {
  if (namespaceURI === html.NS.HTML) return true
  if (voidTags.has(tagName) || tagName === 'template') return false
  return namespaceURI === html.NS.SVG || !(rawTextTags.has(tagName) || tagName === 'svg')
}

function addText(nodes: ElementContent[], value: string): void {
  const last = nodes.at(-1)
  if (last?.type === 'text') last.value += value
  else nodes.push({type: 'text', value})
}

/** Two line breaks both stay: with one gone, the next parser would drop the other. */
function dropLoneLineBreak(nodes: ElementContent[]): void {
  const first = nodes[0]
  if (first?.type !== 'text' || !/^\n(?!\n)/.test(first.value)) return
  first.value = first.value.slice(1)
  if (!first.value) nodes.shift()
}

/** A value as a parser would read it back. */
function asParsed(value: string): string {
  return normalizeLineEndings(value).replaceAll('\0', '\uFFFD')
}
