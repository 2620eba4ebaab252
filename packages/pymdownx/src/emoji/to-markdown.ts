import {literalsToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import type {Emoji} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function emojiToMarkdown(): Options {
  return {extensions: [literalsToMarkdown()], handlers: {emoji: (node: Emoji) => node.shortname}}
}
