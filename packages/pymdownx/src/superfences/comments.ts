// The reference replaces fences before it looks for HTML, so one in a comment becomes HTML too.
import {attributeInfo, escapeAttribute, escapeText} from '@pymd/util'
import type {Element, ElementContent} from 'hast'
import type {Html} from 'mdast'
import {type FenceRules, findFences, mayHaveFence} from './find.js'
import type {EmbeddedCode} from './nodes.js'

/** Gives a fence's element, and whether its code is highlighted. */
type Render = (fence: EmbeddedCode) => {element: Element; isHighlighted: boolean}

export function isCommentWithFence({value}: Html): boolean {
  return value.startsWith('<!--') && value.endsWith('-->') && mayHaveFence(value)
}

/** Put the HTML of a comment's fences in their place. It stays one comment, whatever they hold. */
export function renderComment(node: Html, rules: FenceRules, render: Render): void {
  const toHtml = (fence: EmbeddedCode): string => {
    const {element, isHighlighted} = render(fence)
    return write(element, isHighlighted)
  }
  const {withArrows, comment} = node.data ?? {}
  const text = withArrows?.value === node.value ? withArrows.text : node.value

  // In text, the dialect has cut the comment into parts. A comment that is a block is in one piece.
  const isInParts = comment?.source === text
  const written = isInParts ? text : replaceFences(text, rules, toHtml)
  const value = withoutArrows(written)
  if (value !== text) node.data = {...node.data, withArrows: {text, value}}
  node.value = value
  if (!isInParts) return
  comment.source = value
  comment.parts = comment.parts.map((part) =>
    typeof part === 'object' && part.type === 'embeddedCode' ? toHtml(part) : part
  )
}

function replaceFences(
  text: string,
  rules: FenceRules,
  toHtml: (fence: EmbeddedCode) => string
): string {
  let result = ''
  let from = 0
  for (const {start, end, node} of findFences(text, rules)) {
    // Its number counts from the comment's start, and not from the page's.
    const data = {...node.data, fenceNumber: undefined}
    result += text.slice(from, start) + toHtml({...node, type: 'embeddedCode', data})
    from = end
  }
  return result + text.slice(from)
}

function withoutArrows(html: string): string {
  return html.replace(/(--!?)>(?!$)/g, '$1&gt;')
}

/** A comment is text, so this spells quotes, attributes and tables as Pygments does. */
function write(node: ElementContent, escapesQuotes: boolean): string {
  if (node.type === 'comment') return ''
  if (node.type !== 'element') {
    return escapesQuotes
      ? escapeAttribute(node.value).replaceAll("'", '&#39;')
      : escapeText(node.value)
  }
  const content = node.children.map((child) => write(child, escapesQuotes)).join('')
  if (node.tagName === 'tbody') return content
  const {id, name, ...rest} = node.properties
  const attributes = Object.entries({id, name, ...rest}).flatMap(([key, value]) =>
    value === undefined || value === null || value === false
      ? []
      : ` ${attributeInfo(key).attribute}="${escapeAttribute([value].flat().join(' '))}"`
  )
  return `<${node.tagName}${attributes.join('')}>${content}</${node.tagName}>`
}
