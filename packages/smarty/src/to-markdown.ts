import {literalsToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown`. It keeps escaped marks escaped. */
export function smartyToMarkdown(): Options {
  return literalsToMarkdown()
}
