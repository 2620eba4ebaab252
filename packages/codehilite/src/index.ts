import {addExtensions, addSteps, type DualPlugin, definePlugin, stepPriority} from '@pymd/util'
import {codehiliteFromMarkdown} from './from-markdown.js'
import {highlightBlocks} from './highlight-blocks.js'
import {type Options, schema, toSettings} from './options.js'
import {codehiliteToMarkdown} from './to-markdown.js'

export type {Style, Token} from '@pymd/highlighter'
export type {HighlightedCode} from '@pymd/util'
export type {Formatter} from './options.js'
export {about} from './options.js'
export {codehiliteFromMarkdown, codehiliteToMarkdown, type Options, schema}

/** Highlight code blocks with the markup and class names of Pygments. */
export const remarkCodehilite: DualPlugin<Options> = definePlugin<Options>(
  'remarkCodehilite',
  schema,
  (processor, options) => {
    const settings = toSettings(options)
    addExtensions(processor, {
      fromMarkdown: codehiliteFromMarkdown(),
      toMarkdown: codehiliteToMarkdown()
    })

    return addSteps(processor, {
      name: 'codehilite',
      priority: stepPriority.codehilite,
      run: (tree, file) => highlightBlocks(tree, file, settings)
    })
  }
)

export default remarkCodehilite
