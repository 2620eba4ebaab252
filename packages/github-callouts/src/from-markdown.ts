import {nodesFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** An extension for `mdast-util-from-markdown`. */
export function githubCalloutsFromMarkdown(): Extension {
  return nodesFromMarkdown()
}
