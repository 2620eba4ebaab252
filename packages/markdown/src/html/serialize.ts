// `hast-util-to-html` cannot be told to escape `>`, to sort attributes or to spell out boolean
// ones, as the reference does. So it gets the nodes with rules of their own, and no others.
import {
  type AttributeInfo,
  attributeInfo,
  escapeAttribute,
  escapeText,
  unreadHtml
} from '@pymd/util'
import type {Parents, Properties, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {htmlVoidElements} from 'html-void-elements'

const voidTags = new Set(htmlVoidElements)
const specialTags = new Set(
  'iframe math noembed noframes plaintext script style svg template xmp'.split(' ')
)
const unsafeInName = /[\0\s"&'/<=>`]/
const references: Record<string, string> = {'"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;'}

/** Write a tree as the reference's serializer would. */
export function serialize({children}: Pick<Parents, 'children'>, isXhtml: boolean): string {
  let result = ''
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as RootContent
    const {type} = node
    if (type === 'text') {
      result += node.value === '\n' ? '\n' : escapeText(node.value)
    } else if (type === 'raw') {
      result += node.value
    } else if (type !== 'element' || specialTags.has(node.tagName)) {
      result += withOwnRules(node, isXhtml)
    } else {
      const {tagName} = node
      const content = unreadHtml(node) ?? serialize(node, isXhtml)
      result += `<${tagName}${attributes(node.properties ?? {}, isXhtml)}`
      if (!content && voidTags.has(tagName)) result += isXhtml ? ' />' : '>'
      else result += `>${content}</${tagName}>`
    }
  }
  return result
}

export function serializeNode(node: RootContent, isXhtml: boolean): string {
  return serialize({children: [node]}, isXhtml)
}

function withOwnRules(node: RootContent, isXhtml: boolean): string {
  return toHtml(node, {
    allowDangerousHtml: true,
    characterReferences: {useNamedReferences: true},
    closeSelfClosing: isXhtml
  })
}

/** An element's attributes in the order of their names, each with a space before it. */
export function attributes(properties: Properties, isXhtml: boolean): string {
  const keys = Object.keys(properties)
  // Most lists are in order already, or have one entry, and `sort` costs more than all the rest.
  for (let index = 1; index < keys.length; index++) {
    if (byName(keys[index - 1] as string, keys[index] as string) < 0) continue
    keys.sort(byName)
    break
  }

  let result = ''
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    result += attribute(attributeInfo(key), properties[key], isXhtml)
  }
  return result
}

function nameOf({attribute: name}: AttributeInfo): string {
  return unsafeInName.test(name) ? name.replace(new RegExp(unsafeInName, 'g'), toReference) : name
}

function byName(a: string, b: string): number {
  return nameOf(attributeInfo(a)) < nameOf(attributeInfo(b)) ? -1 : 1
}

function attribute(info: AttributeInfo, value: Properties[string], isXhtml: boolean): string {
  const name = nameOf(info)
  if (typeof value === 'string') return ` ${name}="${escapeAttribute(value)}"`
  if (Array.isArray(value)) {
    return ` ${name}="${escapeAttribute(value.join(info.commaSeparated ? ', ' : ' '))}"`
  }
  if (value === undefined || value === null || value === false || Number.isNaN(value)) return ''
  if (info.boolean && value === 0) return ''
  if (value !== true) return ` ${name}="${escapeAttribute(String(value))}"`
  if (!isXhtml) return ` ${name}`
  return ` ${name}="${info.boolean || info.overloadedBoolean ? escapeAttribute(name) : ''}"`
}

function toReference(character: string): string {
  return references[character] ?? `&#${character.charCodeAt(0)};`
}
