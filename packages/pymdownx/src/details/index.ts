import {addExtensions, addExtensionsLast, definePlugin} from '@pymd/util'
import {detailsFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {details} from './syntax.js'
import {detailsToMarkdown} from './to-markdown.js'

export type {Details, DetailsSummary} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {details, detailsFromMarkdown, detailsToMarkdown, schema}

/** Turn `??? note` and the indented text under it into a `<details>`. */
export const remarkDetails = definePlugin<Options>('remarkDetails', schema, (processor) => {
  addExtensions(processor, {fromMarkdown: detailsFromMarkdown(), toMarkdown: detailsToMarkdown()})
  addExtensionsLast(processor, {syntax: details()})
  return undefined
})

export default remarkDetails
