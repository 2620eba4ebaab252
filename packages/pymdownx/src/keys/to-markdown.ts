import {literalsToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import type {Keys} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function keysToMarkdown(): Options {
  return {extensions: [literalsToMarkdown()], handlers: {keys: (node: Keys) => node.source}}
}
