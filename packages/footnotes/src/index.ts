import {addExtensions, addExtensionsLast, addSteps, definePlugin, withDefaults} from '@pymd/util'
import {footnotesFromMarkdown} from './from-markdown.js'
import {defaults, type Options, schema} from './options.js'
import {footnotes} from './syntax.js'
import {footnotesToMarkdown} from './to-markdown.js'
import {gatherFootnotes} from './transform.js'

export type {FootnoteBacklink, FootnoteItem, FootnoteList, FootnoteSection} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {footnotes, footnotesFromMarkdown, footnotesToMarkdown, schema}

/** Render `[^label]` footnotes with Python-Markdown's markup and ids. */
export const remarkFootnotes = definePlugin<Options>(
  'remarkFootnotes',
  schema,
  (processor, options) => {
    const settings = withDefaults('remarkFootnotes', schema, defaults, options)
    addExtensions(processor, {syntax: footnotes(), fromMarkdown: footnotesFromMarkdown()})
    addExtensionsLast(processor, {toMarkdown: footnotesToMarkdown()})
    return addSteps(processor, {
      name: 'footnotes',
      priority: 50,
      run: (tree, file) => gatherFootnotes(tree, file, settings)
    })
  }
)

export default remarkFootnotes
