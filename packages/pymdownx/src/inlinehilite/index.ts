import {
  addExtensions,
  addSteps,
  type DualPlugin,
  definePlugin,
  isSanitized,
  stepPriority
} from '@pymd/util'
import {highlightSettings} from '../code/settings.js'
import {inlinehiliteFromMarkdown} from './from-markdown.js'
import {defaults, type Options, type Settings, schema} from './options.js'
import {type RenderSettings, renderInlineCode, takesPlainCode} from './render.js'
import {inlinehilite} from './syntax.js'
import {inlinehiliteToMarkdown} from './to-markdown.js'

export type {CustomInline, InlineFormatter} from './options.js'
export {about} from './options.js'
export type {Shebang} from './shebang.js'
export {inlinehilite, inlinehiliteFromMarkdown, inlinehiliteToMarkdown, type Options, schema}

/** Highlight inline code that starts with `#!python` or `:::python`. */
export const remarkInlinehilite: DualPlugin<Options> = definePlugin<Options>(
  'remarkInlinehilite',
  schema,
  (processor, options) => {
    const settings = {...defaults, ...options} as Settings
    addExtensions(processor, {
      syntax: inlinehilite(),
      fromMarkdown: inlinehiliteFromMarkdown(),
      toMarkdown: inlinehiliteToMarkdown()
    })

    let combined: RenderSettings | undefined
    // What other plugins have set is known by the first run.
    const combine = (): RenderSettings => {
      combined ??= {
        ...settings,
        highlight: highlightSettings(processor, settings.cssClass),
        isSanitized: isSanitized(processor)
      }
      return combined
    }

    return addSteps(processor, {
      name: 'inlinehilite',
      priority: stepPriority.inlinehilite,
      hasWork: (survey) => survey.hasData('shebang') || takesPlainCode(combine()),
      run: (tree, file) => renderInlineCode(tree, file, combine())
    })
  }
)

export default remarkInlinehilite
