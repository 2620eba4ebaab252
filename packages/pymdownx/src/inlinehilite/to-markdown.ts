import {aroundRoot} from '@pymd/util'
import type {InlineCode} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {readShebang} from './shebang.js'

/** An extension for `mdast-util-to-markdown` that writes shebangs, and escapes what looks like one. */
export function inlinehiliteToMarkdown(): Options {
  // Other plugins have handlers for inline code too, so this wraps whichever is there.
  return aroundRoot('inlinehilite', (state, write) => {
    const plain = state.handlers.inlineCode

    const handle: Handle = (node: InlineCode, parent, _, info) => {
      const shebang = node.data?.shebang
      if (shebang) {
        const value = `${shebang.marker}${shebang.lang} ${node.value || ' '}`
        // A pad before the shebang would escape it.
        return plain({...node, value}, parent, state, info).replace(/^(`+) /, '$1')
      }
      const text = plain(node, parent, state, info)
      const size = text.search(/[^`]/)
      if (!readShebang(text.slice(size, -size))) return text
      return `${text.slice(0, size)} ${text.slice(size, -size)} ${text.slice(-size)}`
    }
    state.handlers.inlineCode = Object.assign(handle, {peek: () => '`'})
    return write()
  })
}
