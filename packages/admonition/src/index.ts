import {addExtensions, addExtensionsLast, definePlugin} from '@pymd/util'
import {admonitionFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {admonition} from './syntax.js'
import {admonitionToMarkdown} from './to-markdown.js'

export type {Admonition, AdmonitionTitle} from '@pymd/util'
export {about} from './options.js'
export type {Options}
export {admonition, admonitionFromMarkdown, admonitionToMarkdown, schema}

/** Turn `!!! note` and the indented text under it into a call-out. */
export const remarkAdmonition = definePlugin<Options>('remarkAdmonition', schema, (processor) => {
  addExtensions(processor, {
    fromMarkdown: admonitionFromMarkdown(),
    toMarkdown: admonitionToMarkdown()
  })
  // An admonition must end before GFM reads on to see whether a line starts a table.
  addExtensionsLast(processor, {syntax: admonition()})
  return undefined
})

export default remarkAdmonition
