import {indentedToMarkdown, restoreUnwrapped} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Admonition} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function admonitionToMarkdown(): Options {
  return {handlers: {admonition}, unsafe: [{atBreak: true, character: '!', after: '!!'}]}
}

const admonition: Handle = (original: Admonition, _, state, info) => {
  const node = restoreUnwrapped(original)
  const [title] = node.children
  const hasTitle = title?.type === 'admonitionTitle'
  let opening = `!!! ${node.classes.join(' ')}`
  if (!hasTitle) {
    opening += ' ""'
  } else if (!title.implicit) {
    const exit = state.enter('phrasing')
    opening += ` "${state.containerPhrasing(title, {...info, before: '"', after: '"'})}"`
    exit()
  }

  const children = node.children.slice(hasTitle ? 1 : 0)
  const indent = ' '.repeat(state.pymdTabLength ?? 4)
  return indentedToMarkdown(`${opening}\n${indent}`, {...node, children}, state, info).trimEnd()
}
