// Plugins that copy a heading into a link, such as `remark-toc`, take only `link` nodes out of it.
import {classProperties, decodeReferences} from '@pymd/util'
import type {Heading, Link, PhrasingContent} from 'mdast'
import type {Permalink} from './nodes.js'
import type {Settings} from './options.js'

/** Link a heading to itself. With `isCopied`, the links are standard nodes. */
export function addLinks(
  heading: Heading,
  id: string,
  settings: Settings,
  isCopied: boolean
): void {
  const url = `#${id}`
  if (settings.anchorlink) {
    const {children} = heading
    const data = {
      hName: 'a',
      hProperties: {...classProperties(settings.anchorlinkClass), href: url}
    }
    heading.children = [
      isCopied
        ? {type: 'link', url, children, data: {...data, headingLink: true}}
        : {type: 'anchorlink', children, data}
    ]
  }
  if (settings.permalink !== false) {
    const node = permalinkTo(url, settings)
    heading.children[settings.permalinkLeading ? 'unshift' : 'push'](
      isCopied ? inLink(node, url) : node
    )
  }
}

function permalinkTo(
  url: string,
  {permalink, permalinkClass, permalinkTitle}: Settings
): Permalink {
  const hProperties = classProperties(permalinkClass)
  hProperties.href = url
  if (permalinkTitle) hProperties.title = decodeReferences(permalinkTitle)
  const value = typeof permalink === 'string' ? decodeReferences(permalink) : '¶'
  const data: Permalink['data'] = {hName: 'a', hProperties, hChildren: [{type: 'text', value}]}
  return {type: 'permalink', value: '', data}
}

function inLink(permalink: Permalink, url: string): Link {
  const data = {...permalink.data, headingLink: true}
  // Who visits `permalink` nodes can read and edit the link's data. A copy gets none to render.
  const mark = Object.defineProperty<Permalink>({type: 'permalink', value: ''}, 'data', {
    value: data,
    writable: true
  })
  return {type: 'link', url, children: [mark], data}
}

/** Some phrasing without the links that `addLinks` has made. */
export function withoutLinks(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    const isOurs = node.type === 'anchorlink' || (node.type === 'link' && node.data?.headingLink)
    if (isOurs) return withoutLinks(node.children)
    return node.type === 'permalink' ? [] : node
  })
}
