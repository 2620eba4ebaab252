// Most of a page is paragraphs, headings and code, with text, emphasis and links in them. Those
// need no HTML tree to be written. URLs and spaces stay as the dialect has them.
import {escapeAttribute, escapeText} from '@pymd/util'
import type {Properties} from 'hast'
import type {Code, Definition, Link, Nodes, Parent, RootContent} from 'mdast'
import {isBlockTag} from './layout.js'
import {attributes, serializeNode} from './serialize.js'

export interface PlainContext {
  /** By their identifiers in upper case. */
  definitions: ReadonlyMap<string, Definition>
  isXhtml: boolean
}

/** A block's HTML, if it holds only what `plainPhrasing` can write. */
export function plainBlock(node: Nodes, context: PlainContext): string | undefined {
  const {data} = node
  if (data?.hName !== undefined || data?.hChildren) return undefined
  const {type} = node
  if (type === 'paragraph') return taggedText('p', node, data?.hProperties, context)
  if (type === 'heading') return taggedText(`h${node.depth}`, node, data?.hProperties, context)
  return type === 'code' && !data?.hProperties ? codeBlock(node) : undefined
}

/** An inline node's HTML, if `toc` made it or there is no more to it than its type says. */
export function plainPhrasing(node: RootContent, context: PlainContext): string | undefined {
  const {data, type} = node
  if (data && (data.hName || data.hProperties || data.hChildren)) {
    if (type === 'permalink') return readyMade(data, context)
    const isAnchor = type === 'anchorlink' && data.hName === 'a' && !data.hChildren
    return isAnchor ? taggedText('a', node, data.hProperties, context) : undefined
  }

  switch (type) {
    case 'text':
      // The layout decides about line endings that the author did not write.
      return node.value === '\n' && !node.position ? undefined : escapeText(node.value)
    case 'inlineCode':
      return `<code>${inlineCode(node.value)}</code>`
    case 'emphasis':
      return wrap('<em>', node, '</em>', context)
    case 'strong':
      return wrap('<strong>', node, '</strong>', context)
    case 'link':
      return wrap(linkTag(node), node, '</a>', context)
    case 'linkReference': {
      const definition = context.definitions.get(node.identifier.toUpperCase())
      return definition && wrap(linkTag(definition), node, '</a>', context)
    }
    default:
      return undefined
  }
}

function taggedText(
  tag: string,
  node: Parent,
  properties: Properties | undefined,
  context: PlainContext
): string | undefined {
  const opening = `<${tag}${properties ? attributes(properties, context.isXhtml) : ''}>`
  return wrap(opening, node, `</${tag}>`, context)
}

function codeBlock({lang, value}: Code): string {
  const className = lang ? ` class="language-${escapeAttribute(lang.replace(/\s.*/s, ''))}"` : ''
  return `<pre><code${className}>${value && `${escapeText(value)}\n`}</code></pre>`
}

function inlineCode(value: string): string {
  return /[\n\r&<>]/.test(value) ? escapeText(value.replace(/\r?\n|\r/g, ' ')) : value
}

function readyMade(data: NonNullable<Nodes['data']>, {isXhtml}: PlainContext): string | undefined {
  const {hChildren: children, hName: tagName, hProperties: properties = {}} = data
  if (!children || !tagName || isBlockTag(tagName)) return undefined
  return serializeNode({type: 'element', tagName, properties, children}, isXhtml)
}

function linkTag({title, url}: Definition | Link): string {
  const rest = typeof title === 'string' ? ` title="${escapeAttribute(title)}">` : '>'
  return `<a href="${escapeAttribute(url)}"${rest}`
}

function wrap(
  opening: string,
  parent: Parent,
  closing: string,
  context: PlainContext
): string | undefined {
  let result = opening
  for (const child of parent.children) {
    const html = plainPhrasing(child, context)
    if (html === undefined) return undefined
    result += html
  }
  return result + closing
}
