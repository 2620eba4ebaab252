import type {Construct, Tokenizer} from 'micromark-util-types'
import type {Container} from './container.js'
import {openingTokenizer} from './container-construct.js'

/** A document construct with an opening line of its own, that goes on as `continuation` says. */
export function calloutConstruct(
  name: string,
  read: Container['read'],
  continuation: Construct | undefined,
  guard?: Tokenizer
): Construct {
  const tokenizeOpening = openingTokenizer(read)
  const opening: Construct = {partial: true, tokenize: tokenizeOpening}
  return {
    name,
    tokenize(effects, ok, nok) {
      const {containerState = {}} = this
      const start = effects.attempt(
        opening,
        (code) => {
          // This keeps a quote's continuation from entering a quote's token.
          containerState.open = true
          return ok(code)
        },
        nok
      )
      return guard ? effects.check({partial: true, tokenize: guard}, start, nok) : start
    },
    continuation,
    exit(effects) {
      effects.exit('pymdNode')
    }
  }
}
