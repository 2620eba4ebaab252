import {
  addExtensions,
  addSteps,
  codeFormFromMarkdown,
  codeFormToMarkdown,
  type DualPlugin,
  definePlugin,
  stepPriority
} from '@pymd/util'
import type {Extension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import {highlightIndented} from './indented.js'
import {type Options, schema, toSettings} from './options.js'

export type {HighlightedCode} from '@pymd/util'
export type {LanguageAlias} from '../code/settings.js'
export {about} from './options.js'
export {type Options, schema}

/** An extension for `mdast-util-from-markdown` that sets `data.fenced` on `code` nodes. */
export function highlightFromMarkdown(): Extension {
  return codeFormFromMarkdown()
}

/** An extension for `mdast-util-to-markdown` that writes highlighted code back as its source. */
export function highlightToMarkdown(): ToMarkdownExtension {
  return codeFormToMarkdown('highlightedCode')
}

/** Highlight indented code, and say how `remarkSuperfences` and `remarkInlinehilite` do theirs. */
export const remarkHighlight: DualPlugin<Options> = definePlugin<Options>(
  'remarkHighlight',
  schema,
  (processor, options) => {
    const settings = toSettings(options)
    processor.data().pymdHighlight = settings
    addExtensions(processor, {
      fromMarkdown: highlightFromMarkdown(),
      toMarkdown: highlightToMarkdown()
    })

    return addSteps(processor, {
      name: 'highlight',
      // Where both are on, indented code is `codehilite`'s.
      priority: stepPriority.highlight,
      hasWork: (survey) => survey.hasNode('code'),
      run: (tree, file) => highlightIndented(tree, file, settings)
    })
  }
)

export default remarkHighlight
