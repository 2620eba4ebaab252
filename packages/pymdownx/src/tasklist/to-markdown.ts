import {aroundRoot} from '@pymd/util'
import type {List} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {type TaskCheckbox, withCheckbox} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. It works with any handler for lists. */
export function tasklistToMarkdown(): Options {
  const root = aroundRoot('tasklist', (state, write) => {
    const {list} = state.handlers
    state.handlers.list = (node: List, parent, _, info) => {
      const children = node.children.map((item) =>
        typeof item.checked === 'boolean' ? withCheckbox(item) : item
      )
      return list({...node, children}, parent, state, info)
    }
    return write()
  })
  return {extensions: [root], handlers: {taskCheckbox}}
}

const taskCheckbox: Handle = ({checked, capital}: TaskCheckbox, parent) => {
  const box = checked ? (capital ? '[X]' : '[x]') : '[ ]'
  // Even a task without text needs its space.
  return parent?.children.length === 1 ? `${box} ` : box
}
