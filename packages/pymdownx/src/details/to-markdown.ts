import {spellClasses, titledToMarkdown} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Details} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function detailsToMarkdown(): Options {
  const after = '\\?\\?\\+?(?: ?[^\\s!-,./:-@]| +")'
  return {handlers: {details}, unsafe: [{atBreak: true, character: '?', after}]}
}

const details: Handle = (node: Details, _, state, info) => {
  const opening = `???${node.open ? '+' : ''} ${spellClasses(node)}`.trimEnd()
  return titledToMarkdown(opening, node, 'detailsSummary', state, info)
}
