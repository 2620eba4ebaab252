import {addExtensions, addExtensionsLast, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {attrListFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {attrList} from './syntax.js'
import {attrListToMarkdown} from './to-markdown.js'
import {applyAttributeLists} from './transform.js'

export type {AttributeList} from './nodes.js'
export type {Options}
export {attrList, attrListFromMarkdown, attrListToMarkdown, schema}

/** Set attributes on elements with `{: #id .class key="value" }`. */
export const remarkAttrList = definePlugin<Options>('remarkAttrList', schema, (processor) => {
  addExtensions(processor, {fromMarkdown: attrListFromMarkdown(), toMarkdown: attrListToMarkdown()})
  // The construct must be tried before MDX's, wherever that plugin stands.
  addExtensionsLast(processor, {syntax: attrList()})
  return addSteps(processor, {
    name: 'attrList',
    priority: stepPriority.attrList,
    hasWork: ({prose}) => prose.includes('{'),
    run: applyAttributeLists
  })
})

export default remarkAttrList
