import {
  addExtensions,
  addSteps,
  definePlugin,
  layoutStep,
  type Step,
  stepPriority
} from '@pymd/util'
import {blockFromMarkdown} from '../core/from-markdown.js'
import {wrapInFigures} from './figures.js'
import {numberFigures} from './numbers.js'
import {type Options, resolveOptions, schema} from './options.js'
import {blocksCaption} from './syntax.js'
import {blocksCaptionToMarkdown} from './to-markdown.js'

export type {BlockHeader} from '../core/kind.js'
export type {Caption, CaptionPrefix, Figure} from './nodes.js'
export type {CaptionType} from './options.js'
export {about} from './options.js'
export type {Options}
export {
  blockFromMarkdown as blocksCaptionFromMarkdown,
  blocksCaption,
  blocksCaptionToMarkdown,
  schema
}

/** Put the block before a `/// caption` into a figure, with that caption. */
export const remarkBlocksCaption = definePlugin<Options>(
  'remarkBlocksCaption',
  schema,
  (processor, options) => {
    const settings = resolveOptions(options)
    addExtensions(processor, {
      syntax: blocksCaption(options),
      fromMarkdown: blockFromMarkdown(),
      toMarkdown: blocksCaptionToMarkdown()
    })
    const hasWork: Step['hasWork'] = (survey) => survey.hasNode('caption')
    return addSteps(
      processor,
      {
        name: 'figures',
        priority: stepPriority.figures,
        hasWork,
        run: (tree) => wrapInFigures(tree, settings)
      },
      {
        name: 'figureNumbers',
        priority: stepPriority.figureNumbers,
        hasWork,
        run: (tree, file) => numberFigures(tree, file, settings)
      },
      layoutStep()
    )
  }
)

export default remarkBlocksCaption
