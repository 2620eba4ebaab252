import {codeFormFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** An extension for `mdast-util-from-markdown` that sets `data.fenced` on `code` nodes. */
export function codehiliteFromMarkdown(): Extension {
  return codeFormFromMarkdown()
}
