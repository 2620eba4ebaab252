import type {Options} from 'mdast-util-to-markdown'
import type {Details} from '../../details/nodes.js'
import {blockToMarkdown, headerWith} from '../core/to-markdown.js'

/** An extension for `mdast-util-to-markdown`. */
export function blocksDetailsToMarkdown(): Options {
  return blockToMarkdown('details', (node) => {
    const {classes, open} = node as Details
    return headerWith('details', {type: classes[0], open})
  })
}
