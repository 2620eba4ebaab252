import {addExtensions, addExtensionsLast, addSteps, definePlugin, stepPriority} from '@pymd/util'
import type {Root} from 'mdast'
import {footnotesFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {footnotes} from './syntax.js'
import {footnotesToMarkdown} from './to-markdown.js'
import {gatherFootnotes} from './transform.js'
import {warnTakenIds} from './warnings.js'

export {footnotesHtml} from './html.js'
export type {
  FootnoteBacklink,
  FootnoteItem,
  FootnoteList,
  FootnoteMarker,
  FootnoteSection
} from './nodes.js'
export {about} from './options.js'
export {transformFootnotes} from './transform.js'
export type {Options}
export {footnotes, footnotesFromMarkdown, footnotesToMarkdown, schema}

/** Render `[^label]` footnotes with Python-Markdown's markup and ids. */
export const remarkFootnotes = definePlugin<Options>(
  'remarkFootnotes',
  schema,
  (processor, options) => {
    const settings = resolveOptions(options)
    addExtensions(processor, {syntax: footnotes(), fromMarkdown: footnotesFromMarkdown()})
    addExtensionsLast(processor, {toMarkdown: footnotesToMarkdown()})
    const withNotes = new WeakSet<Root>()
    return addSteps(
      processor,
      {
        name: 'footnotes',
        priority: stepPriority.footnotes,
        hasWork: (survey) => survey.hasNode('footnoteDefinition') || survey.prose.includes('[^'),
        run: (tree, file) => gatherFootnotes(tree, file, settings) && withNotes.add(tree)
      },
      {
        name: 'footnoteIds',
        // This waits until all ids are given.
        priority: stepPriority.layout,
        run: (tree, file) => withNotes.delete(tree) && warnTakenIds(tree, file)
      }
    )
  }
)

export default remarkFootnotes
