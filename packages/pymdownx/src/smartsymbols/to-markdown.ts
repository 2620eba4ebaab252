import {literalsToMarkdown} from '@pymd/util'
import type {Options as Extension} from 'mdast-util-to-markdown'
import type {OrdinalSuffix} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. Symbols are written as they were typed. */
export function smartsymbolsToMarkdown(): Extension {
  return {
    extensions: [literalsToMarkdown()],
    handlers: {
      ordinalSuffix: (node: OrdinalSuffix, _, state, info) => state.containerPhrasing(node, info)
    }
  }
}
