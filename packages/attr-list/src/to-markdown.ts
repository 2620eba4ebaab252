import {literalsToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import type {AttributeList} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function attrListToMarkdown(): Options {
  return {
    extensions: [literalsToMarkdown()],
    handlers: {attributeList: (node: AttributeList) => node.source}
  }
}
