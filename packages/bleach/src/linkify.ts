import {type DualPlugin, describeValue} from '@pymd/util'
import type {Element, Parents, Root, RootContent} from 'hast'
import {contentOf, lowerCaseSet, rawTextTags, words} from './elements.js'
import {findLinks} from './find-links.js'
import {type LinkifyOptions, linkifySchema} from './options.js'
import {rewriteHtml, rewritePlugin} from './rewrite.js'

/** Elements that cannot hold a link. */
const linkFreeTags = [...rawTextTags, ...words('a math option select svg textarea title')]

/** Turn URLs in a document's text into links. This does not sanitize. */
export const rehypeLinkify: DualPlugin<LinkifyOptions, Root> = rewritePlugin(
  'rehypeLinkify',
  linkifySchema,
  linker
)

/** Turn URLs in the text of a piece of HTML into links. This does not sanitize. */
export function linkify(html: string, options?: Readonly<LinkifyOptions> | null): string {
  return rewriteHtml('linkify', linkifySchema, linker, html, options)
}

function linker(options: LinkifyOptions): (tree: Root) => void {
  const skipTags = lowerCaseSet([...linkFreeTags, ...(options.skipTags ?? [])])
  if (options.skipPre) skipTags.add('pre')
  return (tree) => visit(tree, false)

  function visit(parent: Parents, skip: boolean): void {
    const content = contentOf(parent)
    content.children = joinText(content.children).flatMap((node): RootContent | RootContent[] => {
      if (node.type === 'text' && !skip) return linkText(node.value, options) ?? node
      if (!('children' in node)) return node

      const tag = tagOf(node)
      visit(node, skip || skipTags.has(tag))
      return node.type === 'element' && tag === 'a' && !adjust(node, options) ? node.children : node
    })
  }
}

/** The nodes that a text becomes, if it has links. */
function linkText(value: string, options: LinkifyOptions): RootContent[] | undefined {
  const nodes: RootContent[] = []
  let end = 0
  for (const match of findLinks(value)) {
    const isEmail = match.schema === 'mailto:'
    if (isEmail && !options.parseEmail) continue

    const href = isEmail && match.url !== match.raw ? mailtoUrl(match.raw) : match.url
    const link: Element = {type: 'element', tagName: 'a', properties: {href}, children: []}
    if (!adjust(link, options)) continue

    link.children.push({type: 'text', value: filterText(match.raw, options)})
    if (match.index > end) nodes.push({type: 'text', value: value.slice(end, match.index)})
    nodes.push(link)
    end = match.lastIndex
  }

  if (end === 0) return undefined
  if (end < value.length) nodes.push({type: 'text', value: value.slice(end)})
  return nodes
}

/** Apply the options to a link, and say whether it is to stay one. */
function adjust({properties}: Element, options: LinkifyOptions): boolean {
  const {href, rel} = properties
  if (typeof href !== 'string') return true

  const isInPage = href.startsWith('#')
  const url = isInPage ? href : filterUrl(href, options)
  if (url === null) return false
  properties.href = url
  if (/^mailto:/i.test(url)) return true

  if (options.nofollow ?? true) {
    const types = (Array.isArray(rel) ? rel.join(' ') : String(rel ?? '')).match(/\S+/g) ?? []
    if (!lowerCaseSet(types).has('nofollow')) properties.rel = [...types, 'nofollow']
  }
  if (options.target && !isInPage) properties.target = options.target
  return true
}

function filterUrl(url: string, {filterUrl: filter}: LinkifyOptions): string | null {
  if (filter === undefined) return url
  if (typeof filter === 'string') {
    if (!/^(?:https?:|\/\/)/i.test(url)) return url
    return filter.replaceAll('{url}', encodeURIComponent(url.replace(/\p{Cs}/gu, '\uFFFD')))
  }
  const result = filter(url)
  return result === null ? null : expectString('filterUrl', result)
}

function filterText(text: string, {filterText: filter}: LinkifyOptions): string {
  if (filter === undefined) return text
  if (typeof filter === 'function') return expectString('filterText', filter(text))
  const characters = [...text]
  return characters.length > filter ? `${characters.slice(0, filter - 1).join('')}…` : text
}

function expectString(option: string, result: unknown): string {
  if (typeof result === 'string') return result
  throw new TypeError(`linkify: \`${option}\` must return a string, not ${describeValue(result)}`)
}

/** `?` and `&` are fine in an address, but would add headers to its URL. */
function mailtoUrl(address: string): string {
  return `mailto:${address.replace(/^[^@]*/, encodeURIComponent)}`
}

/** MDX has elements of its own, with a `name`. */
function tagOf(node: Element): string {
  return String(node.tagName ?? ('name' in node ? node.name : '')).toLowerCase()
}

/** Plugins split text where they please, also in the middle of a URL. */
function joinText(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type === 'text' && last?.type === 'text') {
      joined[joined.length - 1] = {type: 'text', value: last.value + node.value}
    } else {
      joined.push(node)
    }
  }
  return joined
}
