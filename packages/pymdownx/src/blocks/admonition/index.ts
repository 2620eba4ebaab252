import {addExtensions, definePlugin} from '@pymd/util'
import {blockFromMarkdown} from '../core/from-markdown.js'
import {type Options, schema} from './options.js'
import {blocksAdmonition} from './syntax.js'
import {blocksAdmonitionToMarkdown} from './to-markdown.js'

export type {Admonition, AdmonitionTitle} from '@pymd/util'
export type {BlockHeader} from '../core/kind.js'
export type {BlockType} from '../core/types.js'
export {about} from './options.js'
export type {Options}
export {
  blockFromMarkdown as blocksAdmonitionFromMarkdown,
  blocksAdmonition,
  blocksAdmonitionToMarkdown,
  schema
}

/** Turn `/// note` blocks into call-outs. */
export const remarkBlocksAdmonition = definePlugin<Options>(
  'remarkBlocksAdmonition',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: blocksAdmonition(options),
      fromMarkdown: blockFromMarkdown(),
      toMarkdown: blocksAdmonitionToMarkdown()
    })
    return undefined
  }
)

export default remarkBlocksAdmonition
