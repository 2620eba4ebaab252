// Most of a page is paragraphs, headings and code, with text, emphasis and links in them. Those
// need no HTML tree to be written. URLs and spaces stay as the dialect has them.
import {escapeAttribute, escapeText} from '@pymd/util'
import type {Code, Data, Definition, Link, Nodes, Parent, RootContent} from 'mdast'
import {isBlockTag} from './layout.js'
import {attributes, serializeNode} from './serialize.js'

export interface PlainContext {
  /** By their identifiers in upper case. */
  definitions: ReadonlyMap<string, Definition>
  isXhtml: boolean
}

/** A block's HTML, if it holds only what `plainPhrasing` can write. */
export function plainBlock(node: Nodes, context: PlainContext): string | undefined {
  const {data, type} = node
  if (data && (data.hName !== undefined || data.hChildren)) return undefined
  if (type === 'code') return data?.hProperties ? undefined : codeBlock(node)
  if (type !== 'paragraph' && type !== 'heading') return undefined

  const content = plainPhrasing(node.children, context)
  if (content === undefined) return undefined
  if (type === 'paragraph' && !data) return `<p>${content}</p>`
  return tagged(type === 'heading' ? `h${node.depth}` : 'p', data, content, context)
}

/** The HTML of inline nodes, if `toc` made them or there is no more to them than their types say. */
export function plainPhrasing(nodes: RootContent[], context: PlainContext): string | undefined {
  let result = ''
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent
    const {data, type} = node
    let html: string | undefined

    if (data && (data.hName || data.hProperties || data.hChildren)) {
      html = headingLink(node, data, context)
    } else if (type === 'text') {
      // The layout decides about line endings that the author did not write.
      html = node.value === '\n' && !node.position ? undefined : escapeText(node.value)
    } else if (type === 'inlineCode') {
      html = `<code>${inlineCode(node.value)}</code>`
    } else {
      html = container(node, context)
    }

    if (html === undefined) return undefined
    result += html
  }
  return result
}

function container(node: RootContent, context: PlainContext): string | undefined {
  const {type} = node
  if (type === 'emphasis') return wrap('<em>', node, '</em>', context)
  if (type === 'strong') return wrap('<strong>', node, '</strong>', context)
  if (type === 'link') return wrap(linkTag(node), node, '</a>', context)
  if (type !== 'linkReference') return undefined
  const definition = context.definitions.get(node.identifier.toUpperCase())
  return definition && wrap(linkTag(definition), node, '</a>', context)
}

function headingLink(node: RootContent, data: Data, context: PlainContext): string | undefined {
  if (node.type === 'permalink') return readyMade(data, context)
  if (node.type !== 'anchorlink' || data.hName !== 'a' || data.hChildren) return undefined
  const content = plainPhrasing(node.children, context)
  return content === undefined ? undefined : tagged('a', data, content, context)
}

function tagged(tag: string, data: Data | undefined, html: string, context: PlainContext): string {
  const properties = data?.hProperties
  return `<${tag}${properties ? attributes(properties, context.isXhtml) : ''}>${html}</${tag}>`
}

function codeBlock({lang, value}: Code): string {
  const className = lang ? ` class="language-${escapeAttribute(lang.replace(/\s.*/s, ''))}"` : ''
  return `<pre><code${className}>${value && `${escapeText(value)}\n`}</code></pre>`
}

function inlineCode(value: string): string {
  return /[\n\r&<>]/.test(value) ? escapeText(value.replace(/\r?\n|\r/g, ' ')) : value
}

function readyMade(data: Data, {isXhtml}: PlainContext): string | undefined {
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
  {children}: Parent,
  closing: string,
  context: PlainContext
): string | undefined {
  const content = plainPhrasing(children, context)
  return content === undefined ? undefined : opening + content + closing
}
