// `hast-util-to-html` cannot be told to escape `>`, to sort attributes or to spell out boolean
// ones, as the reference does. So it gets the nodes with rules of their own, and no others.
import {escapeText} from '@pymd/util'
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
  'alt className href id src style title'.split(' ').map((key) => [key, key.replace('Name', '')])
)
const references: Record<string, string> = {'"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;'}

/** Write a tree as the reference's serializer would. */
export function serialize(parent: Parents, isXhtml: boolean): string {
  const {children} = parent
  if (children.length === 1) return serializeNode(children[0] as RootContent, isXhtml)
  // `join` makes a flat string, where `+=` would keep every piece alive to the end.
  return children.map((node) => serializeNode(node, isXhtml)).join('')
}

export function serializeNode(node: RootContent, isXhtml: boolean): string {
  if (node.type === 'text') return escapeText(node.value)
  if (node.type === 'raw') return node.value
  if (node.type !== 'element' || specialTags.has(node.tagName)) {
    return toHtml(node, {
      allowDangerousHtml: true,
      characterReferences: {useNamedReferences: true},
      closeSelfClosing: isXhtml
    })
  }

  const opening = `<${node.tagName}${attributes(node.properties ?? {}, isXhtml)}`
  const content = serialize(node, isXhtml)
  if (!content && voidTags.has(node.tagName)) return opening + (isXhtml ? ' />' : '>')
  return `${opening}>${content}</${node.tagName}>`
}

export function escapeAttribute(text: string): string {
  return /["&<>]/.test(text) ? text.replace(/["&<>]/g, toReference) : text
}

function attributes(properties: Properties, isXhtml: boolean): string {
  const keys = Object.keys(properties)
  if (keys.length === 0) return ''
  const {className} = properties
  if (keys.length === 1 && Array.isArray(className)) {
    return ` class="${escapeAttribute(className.join(' '))}"`
  }

  const written: Array<[name: string, rest: string]> = []
  for (const key of keys) {
    const value = properties[key]
    const plainName = plainAttributes.get(key)
    if (plainName && (typeof value === 'string' || Array.isArray(value))) {
      const text = typeof value === 'string' ? value : value.join(' ')
      written.push([plainName, `="${escapeAttribute(text)}"`])
      continue
    }

    const info = find(html, key)
    const isAbsent = value === undefined || value === null || value === false || Number.isNaN(value)
    if (isAbsent || (info.boolean && value === 0)) continue

    const name = info.attribute.replace(/[\0\s"&'/<=>`]/g, toReference)
    const isFlag = info.boolean || info.overloadedBoolean
    const list = Array.isArray(value) && value.join(info.commaSeparated ? ', ' : ' ')
    const text = value === true ? (isFlag ? name : '') : list === false ? String(value) : list
    written.push([name, value === true && !isXhtml ? '' : `="${escapeAttribute(text)}"`])
  }

  let result = ''
  for (const [name, rest] of written.sort(([a], [b]) => (a < b ? -1 : 1)))
    result += ` ${name}${rest}`
  return result
}

function toReference(character: string): string {
  return references[character] ?? `&#${character.charCodeAt(0)};`
}
