import {addExtensionsLast, definePlugin} from '@pymd/util'
import {keysFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {keys} from './syntax.js'
import {keysToMarkdown} from './to-markdown.js'

export type {Key, Keys} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {keys, keysFromMarkdown, keysToMarkdown, schema}

/** Turn `++ctrl+alt+del++` into keys. */
export const remarkKeys = definePlugin<Options>('remarkKeys', schema, (processor, options) => {
  addExtensionsLast(processor, {
    syntax: keys(options),
    fromMarkdown: keysFromMarkdown(),
    toMarkdown: keysToMarkdown()
  })
  return undefined
})

export default remarkKeys
