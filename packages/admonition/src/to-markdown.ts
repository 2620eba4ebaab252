import {type Admonition, spellClasses, titledToMarkdown} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown`. */
export function admonitionToMarkdown(): Options {
  return {handlers: {admonition}, unsafe: [{atBreak: true, character: '!', after: '!!'}]}
}

const admonition: Handle = (node: Admonition, _, state, info) => {
  const opening = `!!! ${spellClasses(node)}`
  return titledToMarkdown(opening, node, 'admonitionTitle', state, info)
}
