import {keepTagsOnTheirLines, restoreUnwrapped} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {HtmlElement} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function mdInHtmlToMarkdown(): Options {
  return {handlers: {htmlElement}}
}

const htmlElement: Handle = (original: HtmlElement, _, state, info) => {
  const node = restoreUnwrapped(original)
  const {name, mode, children, isUnclosed} = node
  const opening = node.followsBreak ? `  ${node.opening}` : node.opening
  // An end tag would free the next item from this one's mode.
  const closing = isUnclosed ? '' : `</${name}>`
  if (name === 'hr') return opening
  if (mode === 'block') {
    const content = state.containerFlow(node as Parameters<typeof state.containerFlow>[0], info)
    return `${opening}\n${content}${closing && `\n${closing}`}`
  }

  // An element or a fence counts only at the start of a line.
  const parts = children.map((child, index) => {
    // A break is the indentation of the element after it.
    if (child.type === 'break') return isUnclosed && index === children.length - 1 ? '' : '\n  '
    const own = child.type === 'paragraph' ? keepTagsOnTheirLines(child, state) : child
    const text = state.handle(own, node, state, info)
    const hasOwnLine = child.type === 'code' || (mode === 'span' && child.type !== 'paragraph')
    if (!hasOwnLine) return text
    return `${children[index - 1]?.type === 'break' ? '' : '\n'}${text}\n`
  })
  return `${opening}${parts.join('')}${closing}`
}
