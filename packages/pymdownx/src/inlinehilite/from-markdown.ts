import type {InlineCode, Parent, Text} from 'mdast'
import type {CompileContext, Extension} from 'mdast-util-from-markdown'
import {readShebang} from './shebang.js'

/** An extension for `mdast-util-from-markdown` that moves a shebang from `value` to `data`. */
export function inlinehiliteFromMarkdown(): Extension {
  // A code span's own handlers are left alone, as GFM's tables replace them.
  const padded = new WeakSet<object>()
  const spanOf = ({stack}: CompileContext): InlineCode => stack.at(-2) as InlineCode

  return {
    exit: {
      codeTextPadding() {
        padded.add(spanOf(this))
      },
      codeTextSequence() {
        const node = spanOf(this)
        // There is none yet at the opening sequence.
        const text = (this.stack.at(-1) as Parent).children[0] as Text | undefined
        const found = text && !padded.has(node) && readShebang(text.value)
        if (!found) return
        text.value = found.code
        node.data = {...node.data, shebang: found.shebang}
      }
    }
  }
}
