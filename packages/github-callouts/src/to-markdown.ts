import {calloutToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown`. */
export function githubCalloutsToMarkdown(): Options {
  return calloutToMarkdown()
}
