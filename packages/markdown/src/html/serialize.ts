// `hast-util-to-html` cannot be told to escape `>`, to sort attributes or to spell out boolean
// ones, as the reference does. So it gets the nodes with rules of their own, and no others.
import type {Element, Parents, Properties, Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {htmlVoidElements} from 'html-void-elements'
import {find, html} from 'property-information'

const voidTags = new Set(htmlVoidElements)
const specialTag = /^(?:iframe|math|noembed|noframes|plaintext|script|style|svg|template|xmp)$/
const references: Record<string, string> = {'"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;'}

/** Write a tree as the reference's serializer would. */
export function serialize(tree: Root, isXhtml: boolean): string {
  const fallback = {
    allowDangerousHtml: true,
    characterReferences: {useNamedReferences: true},
    closeSelfClosing: isXhtml
  }
  return all(tree)

  function all(parent: Parents): string {
    // `join` makes a flat string, where `+=` would keep every piece alive to the end.
    return parent.children.map(one).join('')
  }

  function one(node: RootContent): string {
    if (node.type === 'text') return node.value.replace(/[&<>]/g, toReference)
    if (node.type === 'raw') return node.value
    return node.type === 'element' && !specialTag.test(node.tagName)
      ? element(node)
      : toHtml(node, fallback)
  }

  function element(node: Element): string {
    const opening = `<${node.tagName}${attributes(node.properties ?? {}, isXhtml)}`
    const content = all(node)
    if (!content && voidTags.has(node.tagName)) return opening + (isXhtml ? ' />' : '>')
    return `${opening}>${content}</${node.tagName}>`
  }
}

function attributes(properties: Properties, isXhtml: boolean): string {
  const written: Array<[name: string, rest: string]> = []
  for (const [key, value] of Object.entries(properties)) {
    const info = find(html, key)
    const isAbsent = value === undefined || value === null || value === false || Number.isNaN(value)
    if (isAbsent || (info.boolean && value === 0)) continue

    const name = info.attribute.replace(/[\0\s"&'/<=>`]/g, toReference)
    const isFlag = info.boolean || info.overloadedBoolean
    const list = Array.isArray(value) && value.join(info.commaSeparated ? ', ' : ' ')
    const text = value === true ? (isFlag ? name : '') : list === false ? String(value) : list
    written.push([
      name,
      value === true && !isXhtml ? '' : `="${text.replace(/["&<>]/g, toReference)}"`
    ])
  }

  let result = ''
  for (const [name, rest] of written.sort(([a], [b]) => (a < b ? -1 : 1)))
    result += ` ${name}${rest}`
  return result
}

function toReference(character: string): string {
  return references[character] ?? `&#${character.charCodeAt(0)};`
}
