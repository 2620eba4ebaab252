import {titleToMarkdown} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {CalloutTitle} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function quotesToMarkdown(): Options {
  return {
    handlers: {calloutTitle},
    join: [(left) => (left.type === 'calloutTitle' ? 0 : undefined)]
  }
}

const calloutTitle: Handle = (node: CalloutTitle, _, state, info) =>
  node.implicit ? node.marker : `${node.marker} ${titleToMarkdown(node, ' ', state, info)}`
