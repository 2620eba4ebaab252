import type {Extension} from 'mdast-util-from-markdown'
import {markTask} from './nodes.js'

/** An extension for `mdast-util-from-markdown`. It must come after GFM's. */
export function tasklistFromMarkdown(): Extension {
  return {
    exit: {
      pymdTask(token) {
        const item = this.stack.at(-2)
        if (item?.type === 'listItem') markTask(item, this.sliceSerialize(token).charAt(1))
      },
      // GFM's handler would take a character off the text, where it expects a space.
      paragraph(token) {
        this.exit(token)
      }
    }
  }
}
