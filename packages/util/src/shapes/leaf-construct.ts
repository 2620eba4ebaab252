import {asciiAlphanumeric, markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  State,
  TokenizeContext,
  TokenType
} from 'micromark-util-types'
import type {Leaf, LeafMatch} from './leaf.js'
import {TokenizedText} from './leaf-text.js'

const texts = new WeakMap<TokenizeContext, TokenizedText>()
const wholeText: Construct = {partial: true, tokenize: tokenizeWholeText}

/**
 * A leaf as a text construct. micromark hands out one character at a time, so the first marker in
 * a text looks ahead to its end, once for all leaves. From then on, readers work on a string.
 */
export function leafConstruct(leaf: Leaf, type: TokenType = 'pymdNode'): Construct {
  const marker = markerConstruct(leaf.opening ? '' : leaf.marker)
  const name = `pymd${leaf.name.charAt(0).toUpperCase()}${leaf.name.slice(1)}`
  const startsWord = /[a-z]/i.test(leaf.opening?.characters ?? '')
  const construct: Construct = {name, tokenize, previous}
  return construct

  /** An attempt that fails cuts the text in two, and micromark joins pieces in quadratic time. */
  function previous(this: TokenizeContext, code: Code): boolean {
    if (startsWord && asciiAlphanumeric(code)) return false
    const text = texts.get(this)
    return !text || text.read(leaf, text.indexOf(this.now())) !== undefined
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    // GFM's task lists work only until the second line is read, so `[x]` must not look ahead.
    return texts.has(self) ? start : effects.check(marker, effects.check(wholeText, start), noMatch)

    /**
     * ```markdown
     * > | a :smile: b
     *       ^
     * ```
     */
    function start(code: Code): State | undefined {
      const text = texts.get(self) as TokenizedText
      const index = text.indexOf(self.now())
      const match = text.read(leaf, index)
      return match ? consumeMatch(text, index, match)(code) : noMatch(code)
    }

    /**
     * Once we are tried, micromark tries the constructs after us too, and some throw if their
     * `previous` has refused. If all have, the character is data.
     *
     * ```markdown
     * > | a :: b
     *        ^
     * ```
     */
    function noMatch(code: Code): State | undefined {
      const list = [self.parser.constructs.text[Number(code)] ?? []].flat()
      const later = list.slice(list.indexOf(construct) + 1)
      const accepts = (other: Construct) => other.previous?.call(self, self.previous) ?? true
      if (later.length === 0 || later.some(accepts)) return nok(code)
      effects.enter('data')
      effects.consume(code)
      effects.exit('data')
      return ok
    }

    function consumeMatch(text: TokenizedText, from: number, match: LeafMatch): State {
      const firstEvent = self.events.length
      const token = effects.enter(type)
      return lineStart

      /**
       * ```markdown
       * > | a $b
       *       ^
       * > | c$ d
       *     ^
       * ```
       */
      function lineStart(code: Code): State | undefined {
        text.anchor(self.now())
        if (isAtEnd()) return after(code)
        if (markdownLineEnding(code)) {
          effects.enter('lineEnding')
          effects.consume(code)
          effects.exit('lineEnding')
          return lineStart
        }
        effects.enter('pymdMarkup')
        return inside(code)
      }

      /**
       * ```markdown
       * > | a :smile: b
       *       ^^^^^^^
       * ```
       */
      function inside(code: Code): State | undefined {
        if (isAtEnd() || markdownLineEnding(code)) {
          effects.exit('pymdMarkup')
          return lineStart(code)
        }
        effects.consume(code)
        return inside
      }

      /**
       * ```markdown
       * > | a :smile: b
       *              ^
       * ```
       */
      function after(code: Code): State | undefined {
        const built = match.build()
        effects.exit(type)
        if (typeof built !== 'string') {
          token._pymdNode = built
        } else if (built === text.source(from, match.end) && !built.includes('\n')) {
          // As data, it joins the text around it. Data holds no other token.
          token.type = 'data'
          self.events.splice(firstEvent + 1, 2)
        } else {
          token._pymdNode = {type: 'text', value: built}
        }
        return ok(code)
      }

      function isAtEnd(): boolean {
        return text.indexOf(self.now()) >= match.end
      }
    }
  }
}

function markerConstruct(marker: string): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let index = 0
      effects.enter('pymdMarkup')
      return function inside(code): State | undefined {
        if (index === marker.length) return ok(code)
        if (code !== marker.charCodeAt(index++)) return nok(code)
        effects.consume(code)
        return inside
      }
    }
  }
}

function tokenizeWholeText(this: TokenizeContext, effects: Effects, ok: State): State {
  const inside: State = (code) => {
    if (code === codes.eof) {
      texts.set(this, new TokenizedText(this))
      return ok(code)
    }
    effects.consume(code)
    return inside
  }
  effects.enter('pymdMarkup')
  return inside
}
