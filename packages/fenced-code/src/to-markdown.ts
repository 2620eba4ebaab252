import {codeFormToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown` that writes fences back with their attributes. */
export function fencedCodeToMarkdown(): Options {
  return codeFormToMarkdown('attributedCode')
}
