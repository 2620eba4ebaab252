import {addExtensions, definePlugin} from '@pymd/util'
import {escapeallFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {escapeall} from './syntax.js'
import {escapeallToMarkdown} from './to-markdown.js'

export type {Options}
export {escapeall, escapeallFromMarkdown, escapeallToMarkdown, schema}

/** Let a backslash escape any character. */
export const remarkEscapeall = definePlugin<Options>(
  'remarkEscapeall',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: escapeall(options),
      fromMarkdown: escapeallFromMarkdown(),
      toMarkdown: escapeallToMarkdown(options)
    })
    return undefined
  }
)

export default remarkEscapeall
