import type {Options} from 'mdast-util-to-markdown'
import type {Anchorlink, Toc} from './nodes.js'

/** An extension for `mdast-util-to-markdown` that writes the marker, and nothing generated. */
export function tocToMarkdown(): Options {
  return {
    handlers: {
      anchorlink: (node: Anchorlink, _, state, info) => state.containerPhrasing(node, info),
      permalink: () => '',
      toc: (node: Toc) => node.marker
    }
  }
}
