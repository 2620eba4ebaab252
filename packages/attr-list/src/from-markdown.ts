import {literalsFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** An extension for `mdast-util-from-markdown`. It records escapes, as `\{` opens no list. */
export function attrListFromMarkdown(): Extension {
  return literalsFromMarkdown()
}
