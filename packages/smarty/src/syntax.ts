import {dialectRules} from '@pymd/util'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Extension, State} from 'micromark-util-types'
import {type Options, resolveOptions} from './options.js'

const angledQuote: Construct = {name: 'pymdAngledQuote', tokenize: tokenizeAngledQuote}

/** An extension for micromark. It makes quotes escapable, and keeps `<<a>>` from being HTML. */
export function smarty(options?: Options | null): Extension {
  const {smartAngledQuotes} = resolveOptions(options)
  return {
    text: smartAngledQuotes ? {[codes.lessThan]: angledQuote} : {},
    pymd: dialectRules({name: 'smarty', escapable: '"\'', angledQuotes: smartAngledQuotes})
  }
}

function tokenizeAngledQuote(effects: Effects, ok: State, nok: State): State {
  return first

  /**
   * ```markdown
   * > | <<a>>
   *     ^
   * ```
   */
  function first(code: Code): State {
    effects.enter(types.data)
    effects.consume(code)
    return second
  }

  /**
   * ```markdown
   * > | <<a>>
   *      ^
   * ```
   */
  function second(code: Code): State | undefined {
    if (code !== codes.lessThan) return nok(code)
    effects.consume(code)
    effects.exit(types.data)
    return ok
  }
}
