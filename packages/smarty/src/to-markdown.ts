import {aroundRoot, literalsToMarkdown} from '@pymd/util'
import type {Options as Extension} from 'mdast-util-to-markdown'
import {type Options, resolveOptions} from './options.js'

/** An extension for `mdast-util-to-markdown`. Escaped marks stay escaped, and others do not. */
export function smartyToMarkdown(options?: Options | null): Extension {
  const angledQuotes = aroundRoot('smarty', (state, write) => {
    const {safe} = state
    state.safe = (value, config) =>
      safe.call(state, value, config).replace(/(?:\\<|&#60;|<){2}/g, '<<')
    return write()
  })
  const {smartAngledQuotes} = resolveOptions(options)
  return {extensions: [literalsToMarkdown(), ...(smartAngledQuotes ? [angledQuotes] : [])]}
}
