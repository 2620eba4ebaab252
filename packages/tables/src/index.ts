import {addExtensions, addExtensionsLast, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {tablesFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {tables} from './syntax.js'
import {tablesToMarkdown} from './to-markdown.js'
import {styleTables} from './transform.js'

export type {Table, TableCell, TableRow} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {schema, tables, tablesFromMarkdown, tablesToMarkdown}

/** Parse pipe tables by Python-Markdown's rules. */
export const remarkTables = definePlugin<Options>('remarkTables', schema, (processor, options) => {
  addExtensions(processor, {syntax: tables(), fromMarkdown: tablesFromMarkdown()})
  addExtensionsLast(processor, {toMarkdown: tablesToMarkdown()})
  return addSteps(processor, {
    name: 'tables',
    priority: stepPriority.tables,
    hasWork: (survey) => survey.hasNode('table'),
    run: (tree, file) => styleTables(tree, file, options)
  })
})

export default remarkTables
