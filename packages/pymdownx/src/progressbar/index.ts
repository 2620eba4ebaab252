import {addExtensions, definePlugin} from '@pymd/util'
import {progressbarFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {progressbar} from './syntax.js'
import {progressbarToMarkdown} from './to-markdown.js'

export type {ProgressBar, ProgressPart} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {progressbar, progressbarFromMarkdown, progressbarToMarkdown, schema}

/** Turn `[=75% "label"]` into a progress bar. */
export const remarkProgressbar = definePlugin<Options>(
  'remarkProgressbar',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: progressbar(options),
      fromMarkdown: progressbarFromMarkdown(),
      toMarkdown: progressbarToMarkdown()
    })
    return undefined
  }
)

export default remarkProgressbar
