import type {PageContext, SourcePage} from '@pymd/site'
import {eachNode} from '@pymd/util'
import type {RootContent} from 'mdast'
import {rewriteAttribute, rewriteHtml} from '../../links/html.js'
import {decodePath, followPath, relativeUrl, splitUrl} from '../../urls.js'

/** Make the links in nodes of the page `from` lead to the same places from the current page. */
export function relink(nodes: RootContent[], from: SourcePage, context: PageContext): void {
  eachNode({type: 'root', children: nodes}, (node) => {
    if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
      node.url = byPath(node.url)
    } else if (node.type === 'html') {
      node.value = rewriteHtml(node.value, byUrl)
    }
    if (node.type !== 'text') node.data = {...node.data, isQuoted: true}
    const {hName = '', hProperties = {}} = node.data ?? {}
    for (const [name, value] of Object.entries(hProperties)) {
      if (typeof value !== 'string') continue
      const rewrite = hName === 'a' || hName === 'img' ? byPath : byUrl
      hProperties[name] = rewriteAttribute(hName, name.toLowerCase(), value, rewrite)
    }
  })

  /** A link of Markdown names a source file. */
  function byPath(url: string): string {
    const {isExternal, path, suffix} = splitUrl(url)
    if (isExternal || path.startsWith('/')) return url
    const target = path ? context.files.get(followPath(from.path, decodePath(path))) : from
    return target ? context.linkTo(target) + suffix : byUrl(url)
  }

  /** Any other is left to the browser. */
  function byUrl(url: string): string {
    const {isExternal, path, suffix} = splitUrl(url)
    if (isExternal || path.startsWith('/')) return url
    if (!path) return url && relativeUrl(context.page.url, from.url) + suffix
    const target = followPath(from.url, path).replace(/^\.$/, '')
    const slash = target && /(?:^|\/)\.{0,2}$/.test(path) ? '/' : ''
    return relativeUrl(context.page.url, target + slash) + suffix
  }
}
