import {
  addExtensions,
  addSteps,
  definePlugin,
  layoutStep,
  readBackFormatted,
  stepPriority
} from '@pymd/util'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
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
export const remarkDialect = /* @__PURE__ */ definePlugin<Options>(
  'remarkDialect',
  schema,
  (processor, options) => {
    const transformer = attach(processor, options)
    readBackFormatted(processor)
    return transformer
  }
)

/** The same for small bundles. It does not check that `remark-stringify` has kept the page. */
export const remarkDialectCore = /* @__PURE__ */ definePlugin<Options>(
  'remarkDialect',
  schema,
  attach
)

export default remarkDialect

function attach(processor: Processor, options: Options): Transformer<Root> {
  addExtensions(processor, {
    syntax: dialect(options),
    fromMarkdown: dialectFromMarkdown(),
    toMarkdown: dialectToMarkdown(options)
  })
  rememberSources(processor)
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
