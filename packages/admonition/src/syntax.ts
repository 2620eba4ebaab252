import {type Content, dialectRules, indentedContainer, lineConstruct, type Piece} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {admonitionRule} from './dialect-rule.js'
import {type Opening, readOpening} from './opening.js'

declare module 'micromark-util-types' {
  interface ParseContext {
    /** The last line that an admonition did not take. */
    pymdAdmonitionEnd?: number
  }
}

const container = indentedContainer({
  name: 'pymdAdmonition',
  type: 'pymdNode',
  opening: tokenizeOpening,
  onOutdent({parser, now}) {
    parser.pymdAdmonitionEnd = now().line
  }
})

/** An admonition has no lazy lines: this interrupts its paragraph at one, and takes nothing. */
const outdent: Construct = {
  name: 'pymdAdmonitionEnd',
  tokenize(_, ok, nok) {
    // GFM's tables leave `interrupt` set on the tokenizer. A real check has a context of its own.
    const isCheck = this.interrupt && !Object.hasOwn(this, 'events')
    return isCheck && this.parser.pymdAdmonitionEnd === this.now().line ? ok : nok
  }
}

/** An extension for micromark. */
export function admonition(): Extension {
  return {
    document: {[codes.exclamationMark]: container},
    flow: {null: outdent},
    pymd: dialectRules({name: 'admonition', blocks: [admonitionRule]})
  }
}

/**
 * ```markdown
 * > | !!! note "Title"
 *     ^
 * ```
 */
function tokenizeOpening(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const token = effects.enter('pymdNode', {_container: true})
  let line = ''
  const reader = {
    read(text: string): boolean {
      line = text
      return false
    },
    finish(): Array<Piece | Content> | undefined {
      const opening = readOpening(line)
      if (!opening) return undefined
      token._pymdNode = opening.node
      return [...titlePieces(opening), {start: line.length, end: line.length}]
    }
  }
  return effects.attempt(
    lineConstruct({partial: true}, () => reader),
    ok,
    nok
  )
}

function titlePieces({title}: Opening): Piece[] {
  if (!title) return []
  const {node, start, end} = title
  // micromark has no empty tokens, so an implicit title spans the line.
  return [
    node.implicit ? {node, start: 0, end} : {...title, parts: [{content: 'text', start, end}]}
  ]
}
