import {aroundRoot} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import {withoutLinks} from './links.js'
import type {Anchorlink, Toc} from './nodes.js'

/** An extension for `mdast-util-to-markdown` that writes the marker, and nothing generated. */
export function tocToMarkdown(): Options {
  // A handler for `link` would replace that of another plugin.
  const dropLinks = aroundRoot('toc', (state, write) => {
    const {containerPhrasing} = state
    state.containerPhrasing = (parent, info) => {
      const children = withoutLinks(parent.children as PhrasingContent[])
      return containerPhrasing.call(state, {...parent, children} as typeof parent, info)
    }
    return write()
  })

  return {
    extensions: [dropLinks],
    handlers: {
      anchorlink: (node: Anchorlink, _, state, info) => state.containerPhrasing(node, info),
      permalink: () => '',
      toc: (node: Toc) => node.marker
    }
  }
}
