import {nodesFromMarkdown} from '@pymd/util'
import type {Root} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'

/** An extension for `mdast-util-from-markdown`. The dialect's tokens bring their nodes along. */
export function dialectFromMarkdown(): Extension {
  const {enter, exit} = nodesFromMarkdown()
  return {
    enter: {
      ...enter,
      pymdRoot(token) {
        ;(this.stack[0] as Root).children = (token._pymdNode as Root).children
      }
    },
    exit
  }
}
