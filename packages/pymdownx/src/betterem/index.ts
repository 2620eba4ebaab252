import {addExtensions, definePlugin} from '@pymd/util'
import {type Options, schema} from './options.js'
import {betterem, betteremFromMarkdown, betteremToMarkdown} from './syntax.js'

export type {Options}
export {betterem, betteremFromMarkdown, betteremToMarkdown, schema}

/** Read emphasis by PyMdown's rules. */
export const remarkBetterem = definePlugin<Options>(
  'remarkBetterem',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: betterem(options),
      fromMarkdown: betteremFromMarkdown(),
      toMarkdown: betteremToMarkdown(options)
    })
    return undefined
  }
)

export default remarkBetterem
