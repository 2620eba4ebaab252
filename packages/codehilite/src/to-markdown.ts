import {codeFormToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown` that writes highlighted code back as its source. */
export function codehiliteToMarkdown(): Options {
  return codeFormToMarkdown('highlightedCode')
}
