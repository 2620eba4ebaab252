import {eachParent, escapeAttribute} from '@pymd/util'
import type {Root, RootContent} from 'mdast'
import {splitUrl} from '../../urls.js'

/**
 * The original leaves a notebook's links to the browser, so they start at the page's URL and not at
 * its file. That is how links in raw HTML work, so they become such. `own` are our images' URLs.
 */
export function keepLinksAsWritten(tree: Root, own: ReadonlySet<string>): void {
  eachParent(tree, (parent) => {
    parent.children = parent.children.flatMap((node): RootContent[] => {
      if (node.type !== 'link' && node.type !== 'image') return [node]
      const {isExternal, path} = splitUrl(node.url)
      if (isExternal || !path || own.has(node.url)) return [node]
      const {url, title} = node
      if (node.type === 'image') return [tag('img', {src: url, alt: node.alt ?? '', title})]
      const inner = {type: 'root', children: node.children} as Root
      keepLinksAsWritten(inner, own)
      return [tag('a', {href: url, title}), ...inner.children, tag('/a', {})]
    }) as RootContent[]
  })
}

function tag(name: string, attributes: Record<string, string | null | undefined>): RootContent {
  const spelled = Object.entries(attributes).map(([key, value]) =>
    typeof value === 'string' ? ` ${key}="${escapeAttribute(value)}"` : ''
  )
  return {type: 'html', value: `<${name}${spelled.join('')}>`}
}
