import {addExtensions, definePlugin, readBackFormatted} from '@pymd/util'
import {type Options, schema} from './options.js'
import {trulySaneLists} from './syntax.js'
import {trulySaneListsToMarkdown} from './to-markdown.js'

export type {Options}
export {schema, trulySaneLists, trulySaneListsToMarkdown}

/** Nest lists by two spaces, and end a list of bullets at a blank line. */
export const remarkTrulySaneLists = definePlugin<Options>(
  'remarkTrulySaneLists',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: trulySaneLists(options),
      toMarkdown: trulySaneListsToMarkdown(options)
    })
    readBackFormatted(processor)
    return undefined
  }
)

export default remarkTrulySaneLists
