import {literalsFromMarkdown} from '@pymd/util'
import type {Link} from 'mdast'
import type {CompileContext, Extension} from 'mdast-util-from-markdown'
import type {Token} from 'micromark-util-types'

/** Extensions for `mdast-util-from-markdown`. They record escapes, so that `\@a` stays text. */
export function magiclinkFromMarkdown(): Extension[] {
  return [{exit: {pymdMagiclink: exitMagiclink}}, literalsFromMarkdown()]
}

/** Only now is it known whether the brackets around it made a link. */
function exitMagiclink(this: CompileContext, token: Token): undefined {
  if (this.stack.some(({type}) => type === 'link' || type === 'image')) {
    this.config.enter.data?.call(this, token)
    this.config.exit.data?.call(this, token)
  } else {
    this.enter(token._pymdNode as Link, token)
    this.exit(token)
  }
}
