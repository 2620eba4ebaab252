import {restoreUnwrapped} from '@pymd/util'
import type {ListItem, Paragraph, RootContent} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {blockEscapes, headerWith, writeBlock} from '../core/to-markdown.js'
import type {DefineBlock} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function blocksDefinitionToMarkdown(): Options {
  return {extensions: [blockEscapes()], handlers: {defineBlock}}
}

/** Terms and details become paragraphs and lists again. */
const defineBlock: Handle = (node: DefineBlock, _, state, info) => {
  const blocks: RootContent[] = []
  for (const child of node.children) {
    if (child.type === 'defineDetails') {
      const {ordered, spread, children, itemData} = restoreUnwrapped(child)
      const item = {type: 'listItem', spread, children, data: itemData} as ListItem
      const last = blocks.at(-1)
      if (last?.type === 'list' && last.ordered === ordered) last.children.push(item)
      else blocks.push({type: 'list', ordered, spread, children: [item]})
    } else if (child.type !== 'defineTerm') {
      blocks.push(child)
    } else if (child.holdsText) {
      blocks.push({type: 'paragraph', children: child.children} as Paragraph)
    } else {
      blocks.push(...child.children)
    }
  }
  return writeBlock(node.data?.blockHeader ?? headerWith('define'), blocks, state, info)
}
