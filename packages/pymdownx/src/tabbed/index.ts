import {addExtensions, addExtensionsLast, definePlugin} from '@pymd/util'
import {tabsFromMarkdown} from '../tabs/from-markdown.js'
import {addTabLayout} from '../tabs/layout.js'
import {defaults, type Options, schema} from '../tabs/options.js'
import {tabbed} from './syntax.js'
import {tabbedToMarkdown} from './to-markdown.js'

export type {Tab, TabInput, TabRow, TabSet, TabTitle} from '../tabs/nodes.js'
export {about} from '../tabs/options.js'
export type {Options}
export {schema, tabbed, tabbedToMarkdown, tabsFromMarkdown as tabbedFromMarkdown}

/** Turn each `=== "Title"` and the indented text under it into a tab. */
export const remarkTabbed = definePlugin<Options>('remarkTabbed', schema, (processor, options) => {
  addExtensions(processor, {fromMarkdown: tabsFromMarkdown(), toMarkdown: tabbedToMarkdown()})
  addExtensionsLast(processor, {syntax: tabbed()})
  return addTabLayout(processor, 'tabbed', Object.assign({...defaults}, options))
})

export default remarkTabbed
