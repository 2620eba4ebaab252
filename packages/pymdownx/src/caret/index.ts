import {addExtensions, definePlugin} from '@pymd/util'
import {type Options, schema} from './options.js'
import {caret, caretFromMarkdown, caretToMarkdown} from './syntax.js'

export type {Insert, Superscript} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {caret, caretFromMarkdown, caretToMarkdown, schema}

/** Turn `^^a^^` into inserted text, and `^a^` into a superscript. */
export const remarkCaret = definePlugin<Options>('remarkCaret', schema, (processor, options) => {
  addExtensions(processor, {
    syntax: caret(options),
    fromMarkdown: caretFromMarkdown(),
    toMarkdown: caretToMarkdown(options)
  })
  return undefined
})

export default remarkCaret
