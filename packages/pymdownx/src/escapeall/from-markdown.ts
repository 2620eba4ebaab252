import {literalsFromMarkdown} from '@pymd/util'
import type {Text} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {noBreakSpace} from './syntax.js'

/** An extension for `mdast-util-from-markdown`. */
export function escapeallFromMarkdown(): Extension {
  const literals = literalsFromMarkdown()
  return {
    ...literals,
    exit: {
      ...literals.exit,
      pymdNoBreakSpace() {
        const text = this.stack.at(-1) as Text
        text.value += noBreakSpace
      }
    }
  }
}
