import {aroundRoot} from '@pymd/util'
import type {ListItem} from 'mdast'
import type {Options as Extension} from 'mdast-util-to-markdown'
import {type Options, resolveOptions} from './options.js'

/** An extension for `mdast-util-to-markdown`. */
export function trulySaneListsToMarkdown(options?: Readonly<Options> | null): Extension {
  const {nestedIndent, trulySane, markers} = resolveOptions(options)
  if (!markers) return {}
  const indent = ' '.repeat(nestedIndent)

  const root = aroundRoot('trulySaneLists', (state, write) => {
    const {listItem} = state.handlers
    // The dialect writes its items itself.
    state.pymdListIndent = nestedIndent
    state.handlers.listItem = (node: ListItem, ...rest) => {
      const text = listItem(node, ...rest)
      const width = /^\S+ */.exec(text)?.[0].length ?? 0
      return text.replaceAll(`\n${' '.repeat(width)}`, `\n${indent}`)
    }
    return write()
  })

  return {
    extensions: [root],
    join: [
      (left, right, parent) => {
        if (parent.type === 'list') return trulySane && !parent.ordered ? 0 : undefined
        if (left.type !== 'list' || right.type !== 'list') return undefined
        if (Boolean(left.ordered) !== Boolean(right.ordered)) return undefined
        // Where a blank line does not part two lists, a comment must.
        return trulySane && !left.ordered ? 1 : false
      }
    ]
  }
}
