import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes, constants} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  State,
  TokenizeContext,
  Tokenizer,
  TokenType
} from 'micromark-util-types'

export interface IndentedContainer {
  name: string
  /** The token that `opening` enters and that the container's end exits. */
  type: TokenType
  opening: Tokenizer
  /** Called on the first line that no longer belongs to the container. */
  onOutdent?: (context: TokenizeContext) => void
}

/**
 * A CommonMark container that goes on while lines are blank or indented: by four spaces, or by the
 * `containerState.size` that `opening` sets.
 */
export function indentedContainer({name, type, opening, onOutdent}: IndentedContainer): Construct {
  return {
    name,
    // The dialect's construct must get the first look at a document.
    add: 'after',
    tokenize: opening,
    continuation: {tokenize: tokenizeContinuation},
    exit(effects) {
      effects.exit(type)
    }
  }

  function tokenizeContinuation(this: TokenizeContext, effects: Effects, ok: State, nok: State) {
    const self = this
    const wanted = self.containerState?.size ?? constants.tabSize
    let size = 0
    return start

    /**
     * ```markdown
     *   | !!! note
     * > |     text
     *     ^
     * ```
     */
    function start(code: Code): State | undefined {
      if (!markdownSpace(code)) return after(code)
      return factorySpace(effects, measure, 'listItemIndent', wanted + 1)(code)
    }

    function measure(code: Code): State | undefined {
      const indent = self.events.at(-1)
      size = indent ? self.sliceSerialize(indent[1], true).length : 0
      return after(code)
    }

    /**
     * ```markdown
     *   | !!! note
     * > |     text
     *         ^
     * ```
     */
    function after(code: Code): State | undefined {
      if (size === wanted || code === codes.eof || markdownLineEnding(code)) {
        return ok(code)
      }
      onOutdent?.(self)
      return nok(code)
    }
  }
}
