import {addExtensions, definePlugin} from '@pymd/util'
import {type Options, schema} from './options.js'
import {mark, markFromMarkdown, markToMarkdown} from './syntax.js'

export type {Mark} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {mark, markFromMarkdown, markToMarkdown, schema}

/** Turn `==a==` into marked text. */
export const remarkMark = definePlugin<Options>('remarkMark', schema, (processor, options) => {
  addExtensions(processor, {
    syntax: mark(options),
    fromMarkdown: markFromMarkdown(),
    toMarkdown: markToMarkdown(options)
  })
  return undefined
})

export default remarkMark
