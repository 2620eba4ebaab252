import {
  addExtensions,
  addExtensionsLast,
  addSteps,
  definePlugin,
  stepPriority,
  withDefaults
} from '@pymd/util'
import type {Root} from 'mdast'
import {footnotesFromMarkdown} from './from-markdown.js'
import {defaults, type Options, schema} from './options.js'
import {footnotes} from './syntax.js'
import {footnotesToMarkdown} from './to-markdown.js'
import {gatherFootnotes} from './transform.js'
import {warnTakenIds} from './warnings.js'

export type {
  FootnoteBacklink,
  FootnoteItem,
  FootnoteList,
  FootnoteMarker,
  FootnoteSection
} from './nodes.js'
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
    const withNotes = new WeakSet<Root>()
    return addSteps(
      processor,
      {
        name: 'footnotes',
        priority: 50,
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
