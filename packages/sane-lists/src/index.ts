import {addExtensions, definePlugin, readBackFormatted} from '@pymd/util'
import {type Options, schema} from './options.js'
import {saneLists} from './syntax.js'
import {saneListsToMarkdown} from './to-markdown.js'

export {about} from './options.js'
export type {Options}
export {saneLists, saneListsToMarkdown, schema}

/** Keep ordered and unordered lists apart, and keep lists from interrupting paragraphs. */
export const remarkSaneLists = definePlugin<Options>('remarkSaneLists', schema, (processor) => {
  addExtensions(processor, {syntax: saneLists(), toMarkdown: saneListsToMarkdown()})
  readBackFormatted(processor)
  return undefined
})

export default remarkSaneLists
