import {dialectRules} from '@pymd/util'
import {asciiDigit} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State} from 'micromark-util-types'

/**
 * An extension for micromark. Lists are read from the finished text, as in the reference; this
 * only keeps MDX from taking `{:`, `{#` and `{.` for expressions.
 */
export function attrList(): Extension {
  return {
    text: {[codes.leftCurlyBrace]: {name: 'pymdAttributeList', tokenize: tokenizeOpening}},
    pymd: dialectRules({name: 'attrList', reserved: /\{ *(?:[:#]|\.(?![.\d]))[^{}\n]*/g})
  }
}

function tokenizeOpening(effects: Effects, ok: State, nok: State): State {
  return start

  /**
   * ```markdown
   * > | # Title { #id }
   *             ^
   * ```
   */
  function start(code: Code): State {
    effects.enter('data')
    effects.consume(code)
    return marker
  }

  /**
   * ```markdown
   * > | # Title { #id }
   *              ^^
   * ```
   */
  function marker(code: Code): State | undefined {
    const isMarker = code === codes.colon || code === codes.numberSign || code === codes.dot
    if (!isMarker && code !== codes.space) return nok(code)
    effects.consume(code)
    return isMarker ? after : marker
  }

  /**
   * `{.5}` and `{...props}` are JavaScript.
   *
   * ```markdown
   * > | # Title { .wide }
   *                ^
   * ```
   */
  function after(code: Code): State | undefined {
    if (code === codes.dot || asciiDigit(code)) return nok(code)
    effects.exit('data')
    return ok(code)
  }
}
