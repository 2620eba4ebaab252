import type {Options} from 'mdast-util-to-markdown'
import {blockToMarkdown, headerWith} from '../core/to-markdown.js'
import type {HtmlBlock} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function blocksHtmlToMarkdown(): Options {
  return blockToMarkdown('htmlBlock', (node) => {
    const {name, mode} = node as HtmlBlock
    return {...headerWith('html', {markdown: mode}), argument: name}
  })
}
