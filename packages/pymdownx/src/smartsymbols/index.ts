import {
  addExtensions,
  addSteps,
  definePlugin,
  literalsFromMarkdown as smartsymbolsFromMarkdown,
  stepPriority
} from '@pymd/util'
import {type Options, resolveOptions, schema} from './options.js'
import {mayHaveSymbol} from './symbols.js'
import {smartsymbolsToMarkdown} from './to-markdown.js'
import {replaceSymbols} from './transform.js'

export type {OrdinalSuffix} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {schema, smartsymbolsFromMarkdown, smartsymbolsToMarkdown}

/** Replace `(tm)`, `-->`, `1/2`, `1st` and the like by their symbols. */
export const remarkSmartsymbols = definePlugin<Options>(
  'remarkSmartsymbols',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      fromMarkdown: smartsymbolsFromMarkdown(),
      toMarkdown: smartsymbolsToMarkdown()
    })
    const run = replaceSymbols(resolveOptions(options))
    return addSteps(processor, {
      name: 'smartsymbols',
      priority: stepPriority.smartsymbols,
      hasWork: ({prose}) => mayHaveSymbol(prose),
      run
    })
  }
)

export default remarkSmartsymbols
