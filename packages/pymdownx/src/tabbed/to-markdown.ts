import {titledToMarkdown} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Tab} from '../tabs/nodes.js'
import {tabSetToMarkdown} from '../tabs/to-markdown.js'

/** An extension for `mdast-util-to-markdown`, which already escapes a `=` that starts a line. */
export function tabbedToMarkdown(): Options {
  return {handlers: {tab, tabSet: tabSetToMarkdown}}
}

const tab: Handle = (node: Tab, _, state, info) => {
  const opening = `===${node.selected ? '+' : ''}${node.startsSet ? '!' : ''}`
  return titledToMarkdown(opening, node, 'tabTitle', state, info)
}
