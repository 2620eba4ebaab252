import {
  addExtensions,
  addSteps,
  definePlugin,
  layoutStep,
  readBackFormatted,
  stepPriority
} from '@pymd/util'
import {boundReferences} from './definitions.js'
import {dialectFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {rememberSources} from './serialize/typed-text.js'
import {dialect} from './syntax.js'
import {dialectToMarkdown} from './to-markdown.js'

export {blockLevelTags, LimitError, type LooseParagraph, type TightListItem} from '@pymd/util'
export {directParser, type ParserExtensions} from './direct.js'
export type {Options} from './options.js'
export {dialect, dialectFromMarkdown, dialectToMarkdown, schema}

/** Parse Python-Markdown's core syntax where it differs from CommonMark. */
export const remarkDialect = definePlugin<Options>(
  'remarkDialect',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: dialect(options),
      fromMarkdown: dialectFromMarkdown(),
      toMarkdown: dialectToMarkdown(options)
    })
    rememberSources(processor)
    readBackFormatted(processor)
    return addSteps(
      processor,
      {
        name: 'references',
        priority: stepPriority.references,
        hasWork: (survey) => survey.hasNode('definition'),
        run: boundReferences
      },
      layoutStep()
    )
  }
)

export default remarkDialect
