import type {Element, Parents} from 'hast'
import {contentOf, innerSpace, ownSpace, rawTextTags, type Space, voidTags} from './elements.js'
import {lookUp, toAttributes} from './properties.js'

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
  let html = ''
  for (const node of contentOf(parent).children) {
    if (node.type === 'element') html += serializeElement(node, space)
    else if (node.type === 'comment') html += `<!--${node.value}-->`
    else if (node.type === 'text') html += isRawText ? node.value : encode(node.value, /[&<>\xA0]/g)
  }
  return html
}

/** Replace the characters that a pattern matches by references. */
export function encode(text: string, characters: RegExp): string {
  return text.replace(characters, (character) => references[character] ?? character)
}

function serializeElement(element: Element, around: Space): string {
  const space = ownSpace(element, around)
  let html = `<${element.tagName}`
  for (const {name, value} of toAttributes(element, space)) {
    const isFlag = value === '' && lookUp(name, space)?.boolean
    html += isFlag ? ` ${name}` : ` ${name}="${encode(value, /["&<>\xA0]/g)}"`
  }
  if (voidTags.has(element.tagName)) return `${html}>`
  return `${html}>${serialize(element, innerSpace(element, around))}</${element.tagName}>`
}
