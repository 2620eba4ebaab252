import type {Admonition} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import {blockToMarkdown, headerWith} from '../core/to-markdown.js'

/** An extension for `mdast-util-to-markdown`. */
export function blocksAdmonitionToMarkdown(): Options {
  return blockToMarkdown('admonition', (node) =>
    headerWith('admonition', {type: (node as Admonition).classes[0]})
  )
}
