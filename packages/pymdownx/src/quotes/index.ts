import {addExtensions, definePlugin} from '@pymd/util'
import {quotesFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {quotes} from './syntax.js'
import {quotesToMarkdown} from './to-markdown.js'

export type {Callout, CalloutTitle} from '@pymd/util'
export {about} from './options.js'
export type {Options}
export {quotes, quotesFromMarkdown, quotesToMarkdown, schema}

/** Keep quotes apart that a blank line parts, and read `> [!note]` as a call-out if asked. */
export const remarkQuotes = definePlugin<Options>('remarkQuotes', schema, (processor, options) => {
  addExtensions(processor, {
    syntax: quotes(options),
    fromMarkdown: quotesFromMarkdown(),
    toMarkdown: quotesToMarkdown()
  })
  return undefined
})

export default remarkQuotes
