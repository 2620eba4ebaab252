import {literalsToMarkdown} from '@pymd/util'
import type {Options} from 'mdast-util-to-markdown'
import type {ProgressBar} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function progressbarToMarkdown(): Options {
  return {
    extensions: [literalsToMarkdown()],
    handlers: {progressBar: (node: ProgressBar) => node.source}
  }
}
