import type {Blockquote} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {kinds} from './marks.js'
import type {Critic, CriticBlock} from './nodes.js'

/**
 * An extension for `mdast-util-to-markdown`. A parsed document's marks are written as they were
 * typed; this is for those that are made, or taken out of their document.
 */
export function criticToMarkdown(): Options {
  return {handlers: {critic, criticBlock}}
}

const critic: Handle = (node: Critic, _, state, info) => {
  const {open, close} = kinds[node.kind]
  return open + state.containerPhrasing(node, {...info, before: open, after: close}) + close
}

const criticBlock: Handle = (node: CriticBlock, parent, state, info) => {
  if (node.children.every(({type}) => type === 'text')) return critic(node, parent, state, info)
  const {open, close} = kinds[node.kind]
  return `${open}\n\n${state.containerFlow(node as unknown as Blockquote, info)}\n\n${close}`
}
