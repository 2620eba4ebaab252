import {literalsFromMarkdown, nodesFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** Extensions for `mdast-util-from-markdown`. They record escapes, so that `[\=5%]` stays text. */
export function progressbarFromMarkdown(): Extension[] {
  return [nodesFromMarkdown(), literalsFromMarkdown()]
}
