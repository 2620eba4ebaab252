import {decodeReferences, HtmlScanner} from '@pymd/util'
import type {Nodes} from 'hast'

/** Gives the URL that takes the place of one, if any does. */
export type Rewrite = (url: string) => string | undefined

/** Those in which Pelican 4.11 resolves links. It goes by a name's end, so `data-src` counts too. */
const urlAttributes = ['action', 'cite', 'content', 'data', 'href', 'poster', 'src']
const holdsUrl = (name: string): boolean =>
  urlAttributes.some((end) => name.toLowerCase().endsWith(end))

/** Rewrite the URLs in HTML, and leave all else as it is. */
export function rewriteHtml(html: string, rewrite: Rewrite): string {
  const scanner = new HtmlScanner(html, new Set())
  let result = ''
  let copied = 0

  for (let tag = scanner.next(0); tag; tag = scanner.next(scanner.after(tag))) {
    for (const {name, value, end} of tag.attributes) {
      if (!value || !holdsUrl(name)) continue
      const url = rewrite(decodeReferences(value, 'attribute'))
      if (url === undefined) continue
      const start = html.lastIndexOf(value, end - value.length)
      const quote = /["']/.test(html.charAt(start - 1)) ? '' : '"'
      result += html.slice(copied, start) + quote + escapeUrl(url) + quote
      copied = start + value.length
    }
  }
  return result + html.slice(copied)
}

function escapeUrl(url: string): string {
  return url.replaceAll('&', '&amp;').replace(/["'<]/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

/** Rewrite the URLs in a tree, with those in its raw HTML. */
export function rewriteTree(node: Nodes, rewrite: Rewrite): void {
  if ('children' in node) for (const child of node.children) rewriteTree(child, rewrite)
  if (node.type === 'element') {
    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value === 'string' && holdsUrl(name))
        node.properties[name] = rewrite(value) ?? value
    }
  } else if (String(node.type) === 'raw' && 'value' in node) {
    node.value = rewriteHtml(node.value, rewrite)
  }
}
