import {restoreUnwrapped} from '@pymd/util'
import type {Parent, Root, RootContent} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {blockEscapes, headerWith, writeBlock} from '../core/to-markdown.js'
import type {Caption, Figure} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function blocksCaptionToMarkdown(): Options {
  return {extensions: [blockEscapes()], handlers: {caption, figure}}
}

const caption: Handle = (node: Caption, _, state, info) => {
  const header = node.data?.blockHeader ?? headerWith(node.kind)
  return writeBlock(header, node.children.flatMap(withoutPrefix), state, info)
}

function withoutPrefix(node: RootContent): RootContent[] {
  if (node.type !== 'paragraph' && node.data?.hName === 'p' && 'children' in node) {
    const children = restoreUnwrapped<Parent>(node).children.flatMap(withoutPrefix)
    return [{...node, children} as RootContent]
  }
  const prefix = node.type === 'paragraph' ? node.children[0] : undefined
  if (node.type !== 'paragraph' || prefix?.type !== 'captionPrefix') return [node]
  const children = node.children.slice(prefix.spaced ? 2 : 1)
  return children.length > 0 ? [{...node, children}] : []
}

const figure: Handle = (node: Figure, _, state, info) => {
  const parts = restoreUnwrapped(node).children
  const content = parts.filter((child) => child.type !== 'caption')
  const blocks = node.element ? [{...node.element, children: content} as RootContent] : content
  const children = [...blocks, ...parts.filter((child) => child.type === 'caption')]
  return state.containerFlow({type: 'root', children} satisfies Root, info)
}
