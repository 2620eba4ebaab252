import {decodeReferences, HtmlScanner, type HtmlToken} from '@pymd/util'

type Rewrite = (url: string) => string

/** The tags in a piece of HTML, without those in scripts and comments. */
function* tagsOf(html: string): Generator<HtmlToken> {
  const scanner = new HtmlScanner(html, new Set())
  for (let token = scanner.next(0); token; token = scanner.next(scanner.after(token))) yield token
}

/** The places in a piece of HTML that a link can name. */
export function anchorsIn(html: string): Set<string> {
  const anchors = new Set<string>()
  for (const tag of tagsOf(html)) {
    for (const {name, value} of tag.attributes) {
      const isAnchor = name === 'id' || (name === 'name' && tag.name === 'a')
      if (isAnchor && value) anchors.add(decodeReferences(value, 'attribute'))
    }
  }
  return anchors
}

/** Rewrite the URLs in an attribute, if it is one that has any. */
export function rewriteAttribute(
  tag: string,
  name: string,
  value: string,
  rewrite: Rewrite
): string {
  if (name === 'srcset') {
    return value.replace(
      /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
      (_, url: string, size: string) => rewrite(url) + size
    )
  }
  const isUrl = /^(?:href|poster|src)$/.test(name) || (name === 'data' && tag === 'object')
  return isUrl ? rewrite(value) : value
}

/** Rewrite the URLs in raw HTML, and leave all else as it was typed. */
export function rewriteHtml(html: string, rewrite: Rewrite): string {
  let result = ''
  let from = 0
  for (const tag of tagsOf(html)) {
    for (const {name, value = '', start, end} of tag.attributes) {
      const old = decodeReferences(value, 'attribute')
      const next = rewriteAttribute(tag.name, name, old, rewrite)
      if (next === old) continue
      const quoted = next.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
      result += `${html.slice(from, start)} ${name}="${quoted}"`
      from = end
    }
  }
  return result + html.slice(from)
}
