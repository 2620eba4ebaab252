import {addExtensions, definePlugin} from '@pymd/util'
import {tabsFromMarkdown} from '../../tabs/from-markdown.js'
import {addTabLayout} from '../../tabs/layout.js'
import {defaults, type Options, schema} from '../../tabs/options.js'
import {blocksTab} from './syntax.js'
import {blocksTabToMarkdown} from './to-markdown.js'

export type {Tab, TabInput, TabRow, TabSet, TabTitle} from '../../tabs/nodes.js'
export {about} from '../../tabs/options.js'
export type {BlockHeader} from '../core/kind.js'
export type {Options}
export {blocksTab, blocksTabToMarkdown, schema, tabsFromMarkdown as blocksTabFromMarkdown}

/** Turn each `/// tab | Title` block into a tab. */
export const remarkBlocksTab = definePlugin<Options>(
  'remarkBlocksTab',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: blocksTab(),
      fromMarkdown: tabsFromMarkdown(),
      toMarkdown: blocksTabToMarkdown()
    })
    return addTabLayout(processor, 'block', Object.assign({...defaults}, options))
  }
)

export default remarkBlocksTab
