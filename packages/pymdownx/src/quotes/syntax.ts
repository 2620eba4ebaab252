import {dialectRules, openingTokenizer} from '@pymd/util'
import {blockQuote} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension} from 'micromark-util-types'
import {readCallout} from './callout.js'
import {quoteRule} from './dialect-rule.js'
import type {Options} from './options.js'

const tokenizeOpening = openingTokenizer(readCallout)

/** A quote with a first line of its own. */
const callout: Construct = {
  name: 'pymdCallout',
  tokenize(effects, ok, nok) {
    const {containerState = {}} = this
    return tokenizeOpening.call(
      this,
      effects,
      (code) => {
        // This keeps the continuation from entering a quote's token.
        containerState.open = true
        return ok(code)
      },
      nok
    )
  },
  continuation: blockQuote.continuation,
  exit(effects) {
    effects.exit('pymdNode')
  }
}

/** An extension for micromark. CommonMark keeps quotes apart anyway. */
export function quotes(options?: Readonly<Options> | null): Extension {
  const callouts = options?.callouts ?? false
  return {
    ...(callouts && {document: {[codes.greaterThan]: callout}}),
    pymd: dialectRules({name: 'quotes', blocks: [quoteRule(callouts)], replaces: ['quote']})
  }
}
