import {literalsFromMarkdown, nodesFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** Extensions for `mdast-util-from-markdown`. */
export function calloutsFromMarkdown(): Extension[] {
  return [nodesFromMarkdown(), literalsFromMarkdown()]
}
