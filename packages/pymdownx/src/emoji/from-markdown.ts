import {literalsFromMarkdown, nodesFromMarkdown} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'

/** Extensions for `mdast-util-from-markdown`. They record escapes, so that `\:smile:` stays text. */
export function emojiFromMarkdown(): Extension[] {
  return [nodesFromMarkdown(), literalsFromMarkdown()]
}
