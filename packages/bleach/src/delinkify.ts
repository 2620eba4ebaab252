import type {DualPlugin} from '@pymd/util'
import type {Element, Parents, Root, RootContent} from 'hast'
import {destinationOf, domainMatcher} from './domains.js'
import {contentOf} from './elements.js'
import {type DelinkifyOptions, delinkifySchema} from './options.js'
import {htmlRewriter, rewritePlugin} from './rewrite.js'

/** Replace a document's links by their content, unless they are allowed. This does not sanitize. */
export const rehypeDelinkify: DualPlugin<DelinkifyOptions, Root> = rewritePlugin(
  'rehypeDelinkify',
  delinkifySchema,
  delinker
)

/** Replace links in a piece of HTML by their content, unless allowed. This does not sanitize. */
export function delinkify(html: string, options?: Readonly<DelinkifyOptions> | null): string {
  return htmlRewriter('delinkify', delinkifySchema, delinker, options)(html)
}

function delinker(options: DelinkifyOptions): (tree: Root) => void {
  const matchers = [options.allowDomains ?? []].flat().map(domainMatcher)
  return visit

  function visit(parent: Parents): void {
    const content = contentOf(parent)
    content.children = content.children.flatMap((node): RootContent | RootContent[] => {
      if ('children' in node) visit(node)
      return node.type === 'element' && !linksOf(node).every(allows) ? node.children : node
    })
  }

  function allows(href: string): boolean {
    const destination = destinationOf(href)
    if (destination === 'relative') return options.allowRelative ?? false
    return destination !== 'other' && matchers.some((matches) => matches(destination.host))
  }
}

function linksOf({tagName, properties}: Element): string[] {
  if (tagName !== 'a' && tagName !== 'area') return []
  return [properties.href, properties.xLinkHref].filter((url) => typeof url === 'string')
}
