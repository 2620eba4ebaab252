import {nodesFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** An extension for `mdast-util-from-markdown`. The dialect's tokens bring their nodes along. */
export function dialectFromMarkdown(): Extension {
  return nodesFromMarkdown()
}
