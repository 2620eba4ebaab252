import {literalsToMarkdown} from '@pymd/util'
import {toHtml} from 'hast-util-to-html'
import type {Blockquote, Paragraph} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {ExtensionElement} from './nodes.js'
import {holdsBlocks} from './tree.js'

/** An extension for `mdast-util-to-markdown`: an element is its source, or else HTML tags. */
export function elementToMarkdown(): Options {
  return {extensions: [literalsToMarkdown()], handlers: {extensionElement}}
}

const extensionElement: Handle = (node: ExtensionElement, _, state, info) => {
  if (node.source !== undefined) return node.source

  const {hName: tagName, hProperties: properties} = node.data
  const tags = toHtml({type: 'element', tagName, properties, children: []})
  const closing = `</${tagName}>`
  if (!tags.endsWith(closing)) return tags

  const {children} = node
  const content = holdsBlocks(node)
    ? `\n\n${state.containerFlow({type: 'blockquote', children} as Blockquote, info)}\n\n`
    : state.containerPhrasing({type: 'paragraph', children} as Paragraph, {
        ...info,
        before: '>',
        after: '<'
      })
  return tags.slice(0, -closing.length) + content + closing
}
