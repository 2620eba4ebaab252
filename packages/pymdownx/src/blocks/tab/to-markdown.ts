import type {Options} from 'mdast-util-to-markdown'
import type {Tab} from '../../tabs/nodes.js'
import {tabSetToMarkdown} from '../../tabs/to-markdown.js'
import {blockToMarkdown, headerWith} from '../core/to-markdown.js'

/** An extension for `mdast-util-to-markdown`. */
export function blocksTabToMarkdown(): Options {
  const tab = blockToMarkdown('tab', (node) => {
    const {selected, startsSet} = node as Tab
    return headerWith('tab', {new: startsSet, select: selected})
  })
  return {extensions: [tab], handlers: {tabSet: tabSetToMarkdown}}
}
