import type {Nodes} from 'mdast'
import type {Handle, Options, State} from 'mdast-util-to-markdown'
import {aroundRoot} from '../serialize/around-root.js'

/**
 * An extension for `mdast-util-to-markdown`, for leaves that are standard nodes. Those for which
 * `spell` gives nothing go to the handler of their type, whichever plugin brought that. So does
 * a node that it gives.
 */
export function spelledToMarkdown(
  name: string,
  types: Array<Nodes['type']>,
  spell: (node: Nodes, state: State) => Nodes | string | undefined
): Options {
  return aroundRoot(name, ({handlers}, write) => {
    for (const type of types) {
      const other = handlers[type] as Handle & {peek?: Handle}
      const before =
        (next: Handle): Handle =>
        (node, parent, state, info) => {
          const spelled = spell(node, state) ?? node
          return typeof spelled === 'string' ? spelled : next(spelled, parent, state, info)
        }
      handlers[type] = Object.assign(before(other), {peek: before(other.peek ?? other)})
    }
    return write()
  })
}
