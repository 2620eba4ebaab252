import {calloutConstruct, dialectRules} from '@pymd/util'
import {blockQuote} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {readCallout} from './callout.js'
import {quoteRule} from './dialect-rule.js'
import type {Options} from './options.js'

const callout = calloutConstruct('pymdCallout', readCallout, blockQuote.continuation)

/** An extension for micromark. CommonMark keeps quotes apart anyway. */
export function quotes(options?: Readonly<Options> | null): Extension {
  const callouts = options?.callouts ?? false
  return {
    ...(callouts && {document: {[codes.greaterThan]: callout}}),
    pymd: dialectRules({name: 'quotes', blocks: [quoteRule(callouts)], replaces: ['quote']})
  }
}
