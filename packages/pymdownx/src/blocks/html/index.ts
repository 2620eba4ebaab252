import {addExtensions, addSteps, definePlugin, layoutStep} from '@pymd/util'
import {blockFromMarkdown} from '../core/from-markdown.js'
import {type Options, schema} from './options.js'
import {blocksHtml} from './syntax.js'
import {blocksHtmlToMarkdown} from './to-markdown.js'

export type {BlockHeader} from '../core/kind.js'
export type {RawText} from '../core/raw.js'
export type {HtmlBlock} from './nodes.js'
export type {Options}
export {blockFromMarkdown as blocksHtmlFromMarkdown, blocksHtml, blocksHtmlToMarkdown, schema}

/** Turn `/// html | tag.class` blocks into elements. */
export const remarkBlocksHtml = definePlugin<Options>(
  'remarkBlocksHtml',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: blocksHtml(options),
      fromMarkdown: blockFromMarkdown(),
      toMarkdown: blocksHtmlToMarkdown()
    })
    return addSteps(processor, layoutStep())
  }
)

export default remarkBlocksHtml
