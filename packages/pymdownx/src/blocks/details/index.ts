import {addExtensions, definePlugin} from '@pymd/util'
import {blockFromMarkdown} from '../core/from-markdown.js'
import {type Options, schema} from './options.js'
import {blocksDetails} from './syntax.js'
import {blocksDetailsToMarkdown} from './to-markdown.js'

export type {Details, DetailsSummary} from '../../details/nodes.js'
export type {BlockHeader} from '../core/kind.js'
export type {BlockType} from '../core/types.js'
export {about} from './options.js'
export type {Options}
export {
  blockFromMarkdown as blocksDetailsFromMarkdown,
  blocksDetails,
  blocksDetailsToMarkdown,
  schema
}

/** Turn `/// details` blocks into `<details>`. */
export const remarkBlocksDetails = definePlugin<Options>(
  'remarkBlocksDetails',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: blocksDetails(options),
      fromMarkdown: blockFromMarkdown(),
      toMarkdown: blocksDetailsToMarkdown()
    })
    return undefined
  }
)

export default remarkBlocksDetails
