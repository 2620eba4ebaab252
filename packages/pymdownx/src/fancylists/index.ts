import {addExtensions, definePlugin} from '@pymd/util'
import {fancylistsFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {fancylists} from './syntax.js'
import {fancylistsToMarkdown} from './to-markdown.js'

export type {ListBlock, ListKind, Numbering} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {fancylists, fancylistsFromMarkdown, fancylistsToMarkdown, schema}

/** Number ordered lists with letters and Roman numerals, and start a list at each change of kind. */
export const remarkFancylists = definePlugin<Options>(
  'remarkFancylists',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: fancylists(options),
      fromMarkdown: fancylistsFromMarkdown(options),
      toMarkdown: fancylistsToMarkdown()
    })
    return undefined
  }
)

export default remarkFancylists
