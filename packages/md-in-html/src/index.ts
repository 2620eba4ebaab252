import {addExtensions, addSteps, definePlugin, layoutStep} from '@pymd/util'
import {mdInHtmlFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {mdInHtml} from './syntax.js'
import {mdInHtmlToMarkdown} from './to-markdown.js'

export type {HtmlElement, Mode} from './nodes.js'
export type {Options}
export {mdInHtml, mdInHtmlFromMarkdown, mdInHtmlToMarkdown, schema}

/** Parse Markdown inside the HTML elements that have a `markdown` attribute. */
export const remarkMdInHtml = definePlugin<Options>('remarkMdInHtml', schema, (processor) => {
  addExtensions(processor, {
    syntax: mdInHtml(),
    fromMarkdown: mdInHtmlFromMarkdown(),
    toMarkdown: mdInHtmlToMarkdown()
  })
  return addSteps(processor, layoutStep())
})

export default remarkMdInHtml
