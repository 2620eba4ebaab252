import {addExtensions, definePlugin} from '@pymd/util'
import {type Options, schema} from './options.js'
import {tilde, tildeFromMarkdown, tildeToMarkdown} from './syntax.js'

export type {Subscript} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {schema, tilde, tildeFromMarkdown, tildeToMarkdown}

/** Turn `~~a~~` into deleted text, and `~a~` into a subscript. */
export const remarkTilde = definePlugin<Options>('remarkTilde', schema, (processor, options) => {
  addExtensions(processor, {
    syntax: tilde(options),
    fromMarkdown: tildeFromMarkdown(),
    toMarkdown: tildeToMarkdown(options)
  })
  return undefined
})

export default remarkTilde
