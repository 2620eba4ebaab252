import {
  addExtensions,
  addSteps,
  type DualPlugin,
  definePlugin,
  isSanitized,
  type Step,
  type Survey,
  stepPriority
} from '@pymd/util'
import {highlightSettings} from '../code/settings.js'
import {superfencesFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {layOutParagraphs} from './paragraphs.js'
import {highlights, renderFences} from './render.js'
import {superfences} from './syntax.js'
import {superfencesToMarkdown} from './to-markdown.js'

export type {MathFormat} from '../code/custom.js'
export type {EmbeddedCode, FenceParagraph, InParagraph} from './nodes.js'
export type {CustomFence, Fence, FenceFormatter, FenceValidator} from './options.js'
export {about} from './options.js'
export {type Options, schema, superfences, superfencesFromMarkdown, superfencesToMarkdown}

/** Highlight fences at any depth, with titles, line numbers and markup of their own. */
export const remarkSuperfences: DualPlugin<Options> = definePlugin<Options>(
  'remarkSuperfences',
  schema,
  (processor, options) => {
    const {customFences = [], cssClass, relaxedHeaders = false} = options
    addExtensions(processor, {
      syntax: superfences(options, () => highlights(highlightSettings(processor))),
      fromMarkdown: superfencesFromMarkdown(),
      toMarkdown: superfencesToMarkdown()
    })

    return addSteps(
      processor,
      // Before `codehilite`, which gets only indented code.
      fenceStep('superfences', stepPriority.superfences, (tree, file) => {
        const highlight = highlightSettings(processor, cssClass)
        const attrList = processor.data('pymdSteps')?.some(({name}) => name === 'attrList') ?? false
        renderFences(tree, file, {
          customFences,
          relaxedHeaders,
          highlight,
          attrList,
          isSanitized: isSanitized(processor)
        })
      }),
      // Of steps with one priority, the names decide, and this must precede `layout`.
      fenceStep('fenceLayout', stepPriority.layout, layOutParagraphs)
    )
  }
)

function fenceStep(name: string, priority: number, run: Step['run']): Step {
  return {name, priority, hasWork: hasFence, run}
}

/** A code span has `parts` if it runs across a fence, and raw HTML may be a comment with one. */
function hasFence(survey: Survey): boolean {
  return (
    ['code', 'embeddedCode', 'html'].some((type) => survey.hasNode(type)) || survey.hasData('parts')
  )
}

export default remarkSuperfences
