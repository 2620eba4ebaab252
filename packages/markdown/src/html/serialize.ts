// `hast-util-to-html` cannot be told to escape `>`, to sort attributes or to spell out boolean
// ones, as the reference does. So it gets the nodes with rules of their own, and no others.
import {escapeAttribute, escapeText, unreadHtml} from '@pymd/util'
import type {Parents, Properties, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {htmlVoidElements} from 'html-void-elements'
import {find, html} from 'property-information'

const voidTags = new Set(htmlVoidElements)
const specialTags = new Set(
  'iframe math noembed noframes plaintext script style svg template xmp'.split(' ')
)
/** Most pages have no others, and then the tables of all attributes are never built. */
const plainAttributes = new Map(
  'alt className href id name src style title'
    .split(' ')
    .map((key) => [key, key.replace('Name', '')])
)
const references: Record<string, string> = {'"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;'}

/** Write a tree as the reference's serializer would. */
export function serialize(parent: Parents, isXhtml: boolean): string {
  let result = ''
  for (const node of parent.children) result += serializeNode(node, isXhtml)
  return result
}

export function serializeNode(node: RootContent, isXhtml: boolean): string {
  if (node.type === 'text') return node.value === '\n' ? '\n' : escapeText(node.value)
  if (node.type === 'raw') return node.value
  if (node.type !== 'element' || specialTags.has(node.tagName)) {
    return toHtml(node, {
      allowDangerousHtml: true,
      characterReferences: {useNamedReferences: true},
      closeSelfClosing: isXhtml
    })
  }

  const opening = `<${node.tagName}${attributes(node.properties ?? {}, isXhtml)}`
  const content = unreadHtml(node) ?? serialize(node, isXhtml)
  if (!content && voidTags.has(node.tagName)) return opening + (isXhtml ? ' />' : '>')
  return `${opening}>${content}</${node.tagName}>`
}

/** An element's attributes in the order of their names, each with a space before it. */
export function attributes(properties: Properties, isXhtml: boolean): string {
  const keys = Object.keys(properties)
  const [only] = keys
  if (only === undefined) return ''
  if (keys.length === 1) return attribute(only, nameOf(only), properties[only], isXhtml)

  const named = keys.map((key) => ({key, name: nameOf(key)}))
  let result = ''
  for (const {key, name} of named.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    result += attribute(key, name, properties[key], isXhtml)
  }
  return result
}

function nameOf(key: string): string {
  return (
    plainAttributes.get(key) ?? find(html, key).attribute.replace(/[\0\s"&'/<=>`]/g, toReference)
  )
}

function attribute(key: string, name: string, value: Properties[string], isXhtml: boolean): string {
  if (typeof value === 'string') return ` ${name}="${escapeAttribute(value)}"`
  if (Array.isArray(value) && plainAttributes.has(key)) {
    return ` ${name}="${escapeAttribute(value.join(' '))}"`
  }
  if (value === undefined || value === null || value === false || Number.isNaN(value)) return ''

  const info = find(html, key)
  if (info.boolean && value === 0) return ''
  if (value === true && !isXhtml) return ` ${name}`
  const isFlag = info.boolean || info.overloadedBoolean
  const list = Array.isArray(value) && value.join(info.commaSeparated ? ', ' : ' ')
  const text = value === true ? (isFlag ? name : '') : list === false ? String(value) : list
  return ` ${name}="${escapeAttribute(text)}"`
}

function toReference(character: string): string {
  return references[character] ?? `&#${character.charCodeAt(0)};`
}
