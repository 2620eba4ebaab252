import {literalsToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import type {Abbr, AbbrDefinition} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function abbrToMarkdown(): Options {
  return {
    extensions: [literalsToMarkdown()],
    handlers: {
      abbr: (node: Abbr, _, state, info) => state.containerPhrasing(node, info),
      abbrDefinition: ({label, title}: AbbrDefinition) => `*[${label}]: ${title}`
    }
  }
}
