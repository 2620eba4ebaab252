import {dialectRules, indentedContainer} from '@pymd/util'
import {factorySpace} from 'micromark-factory-space'
import {markdownSpace} from 'micromark-util-character'
import {codes, constants, types} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State} from 'micromark-util-types'
import {defListRule} from './dialect-rule.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdDescription: 'pymdDescription'
  }
}

const details = indentedContainer({
  name: 'pymdDescription',
  type: 'pymdDescription',
  opening: tokenizeOpening
})

/** An extension for micromark. */
export function defList(): Extension {
  return {
    document: {[codes.colon]: details},
    pymd: dialectRules({
      name: 'defList',
      blocks: [defListRule],
      listKind: {list: 'descriptionList', item: 'descriptionDetails'}
    })
  }
}

function tokenizeOpening(effects: Effects, ok: State, nok: State): State {
  return start

  /**
   * ```markdown
   *   | Term
   * > | :   Definition
   *     ^
   * ```
   */
  function start(code: Code): State {
    effects.enter('pymdDescription', {_container: true})
    effects.enter('pymdMarkup')
    effects.consume(code)
    effects.exit('pymdMarkup')
    return after
  }

  /**
   * ```markdown
   *   | Term
   * > | :   Definition
   *      ^
   * ```
   */
  function after(code: Code): State | undefined {
    if (!markdownSpace(code)) return nok(code)
    return factorySpace(effects, ok, types.whitespace, constants.tabSize)(code)
  }
}
