import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenType} from 'micromark-util-types'

/** A construct for escapes that CommonMark lacks. `valueType` names the token of such a character. */
export function escapeConstruct(valueType: (code: number) => TokenType | undefined): Construct {
  return {name: 'pymdEscape', tokenize}

  function tokenize(effects: Effects, ok: State, nok: State): State {
    let type: TokenType | undefined
    return backslash

    /**
     * ```markdown
     * > | a\ b
     *      ^
     * ```
     */
    function backslash(code: Code): State {
      effects.enter(types.characterEscape)
      effects.enter(types.escapeMarker)
      effects.consume(code)
      effects.exit(types.escapeMarker)
      return character
    }

    /**
     * ```markdown
     * > | a\ b
     *       ^
     * ```
     */
    function character(code: Code): State | undefined {
      type = code === codes.eof ? undefined : valueType(code)
      if (!type) return nok(code)
      effects.enter(type)
      effects.consume(code)
      return rest
    }

    /**
     * A tab, and a character outside the basic plane, take more than one code.
     *
     * ```markdown
     * > | a\ b
     *        ^
     * ```
     */
    function rest(code: Code): State | undefined {
      if (code === codes.virtualSpace || isLowSurrogate(code)) {
        effects.consume(code)
        return rest
      }
      effects.exit(type as TokenType)
      effects.exit(types.characterEscape)
      return ok(code)
    }
  }
}

function isLowSurrogate(code: Code): boolean {
  return code !== null && code >= 0xdc00 && code <= 0xdfff
}
