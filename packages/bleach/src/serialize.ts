import type {Element, Parents} from 'hast'
import {contentOf, innerSpace, ownSpace, rawTextTags, type Space, voidTags} from './elements.js'
import {lookUp, toAttributes} from './properties.js'

const sliceLength = 2000

const references: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '<': '&lt;',
  '>': '&gt;',
  '\u00A0': '&nbsp;'
}

/** Write a parsed tree as Bleach does. Unlike `hast-util-to-html`, this escapes `<` and `>` fully. */
export function serialize(parent: Parents, space: Space = 'html'): string {
  const isRawText = parent.type === 'element' && space === 'html' && rawTextTags.has(parent.tagName)
  const parts = contentOf(parent).children.map((node) => {
    if (node.type === 'element') return serializeElement(node, space)
    if (node.type === 'comment') return `<!--${node.value}-->`
    if (node.type === 'text') return isRawText ? node.value : encodeText(node.value)
    return ''
  })
  return parts.join('')
}

/** Replace the characters that a pattern matches by references. */
export function encode(text: string, characters: RegExp): string {
  return text.replace(characters, (character) => references[character] ?? character)
}

/** In slices, because one `replace` with very many matches is three times as slow for each. */
function encodeText(text: string): string {
  let html = ''
  for (let start = 0; start < text.length; start += sliceLength) {
    html += encode(text.slice(start, start + sliceLength), /[&<>\xA0]/g)
  }
  return html
}

function serializeElement(element: Element, around: Space): string {
  const space = ownSpace(element, around)
  let html = `<${element.tagName}`
  for (const {name, value} of toAttributes(element, space)) {
    const isFlag = value === '' && lookUp(name, space)?.boolean
    html += isFlag ? ` ${name}` : ` ${name}="${encode(value, /["&<>\xA0]/g)}"`
  }
  if (voidTags.has(element.tagName)) return `${html}>`
  const content = serialize(element, innerSpace(element, around))
  // `join` gives one flat string, where `+` would keep every piece alive.
  return [html, '>', content, '</', element.tagName, '>'].join('')
}
