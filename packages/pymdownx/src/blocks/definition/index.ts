import {addExtensions, addSteps, definePlugin, layoutStep, stepPriority} from '@pymd/util'
import {blockFromMarkdown} from '../core/from-markdown.js'
import {type Options, schema} from './options.js'
import {blocksDefinition} from './syntax.js'
import {blocksDefinitionToMarkdown} from './to-markdown.js'
import {sortOutDefinitions} from './transform.js'

export type {BlockHeader} from '../core/kind.js'
export type {DefineBlock, DefineDetails, DefineTerm} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {
  blockFromMarkdown as blocksDefinitionFromMarkdown,
  blocksDefinition,
  blocksDefinitionToMarkdown,
  schema
}

/** Turn the paragraphs and lists of a `/// define` block into a `<dl>`. */
export const remarkBlocksDefinition = definePlugin<Options>(
  'remarkBlocksDefinition',
  schema,
  (processor) => {
    addExtensions(processor, {
      syntax: blocksDefinition(),
      fromMarkdown: blockFromMarkdown(),
      toMarkdown: blocksDefinitionToMarkdown()
    })
    return addSteps(
      processor,
      {name: 'define', priority: stepPriority.define, run: sortOutDefinitions},
      layoutStep()
    )
  }
)

export default remarkBlocksDefinition
