import {addExtensions, addExtensionsLast, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {tasklistFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {tasklist} from './syntax.js'
import {tasklistToMarkdown} from './to-markdown.js'
import {addCheckboxes} from './transform.js'

export type {TaskCheckbox} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {schema, tasklist, tasklistFromMarkdown, tasklistToMarkdown}

/** Turn `[x]` and `[ ]` at the start of a list item into a checkbox. */
export const remarkTasklist = definePlugin<Options>(
  'remarkTasklist',
  schema,
  (processor, options) => {
    addExtensions(processor, {syntax: tasklist(), toMarkdown: tasklistToMarkdown()})
    addExtensionsLast(processor, {fromMarkdown: tasklistFromMarkdown()})
    return addSteps(processor, {
      name: 'tasklist',
      priority: stepPriority.tasklist,
      hasWork: (survey) => survey.hasNode('listItem'),
      run: (tree) => addCheckboxes(tree, options)
    })
  }
)

export default remarkTasklist
