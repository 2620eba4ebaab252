import type {Nodes} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {aroundRoot} from '../serialize/around-root.js'

/**
 * An extension for `mdast-util-to-markdown`, for leaves that are standard nodes. Those for which
 * `spell` gives nothing go to the handler of their type, whichever plugin brought that.
 */
export function spelledToMarkdown(
  name: string,
  types: Array<Nodes['type']>,
  spell: (node: Nodes) => string | undefined
): Options {
  return aroundRoot(name, ({handlers}, write) => {
    for (const type of types) {
      const other = handlers[type] as Handle & {peek?: Handle}
      const handle: Handle = (node, ...rest) => spell(node) ?? other(node, ...rest)
      const peek: Handle = (node, ...rest) => spell(node) ?? (other.peek ?? other)(node, ...rest)
      handlers[type] = Object.assign(handle, {peek})
    }
    return write()
  })
}
