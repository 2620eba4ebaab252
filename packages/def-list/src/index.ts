import {addExtensions, addSteps, definePlugin, layoutStep, stepPriority} from '@pymd/util'
import {defListFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {defList} from './syntax.js'
import {defListToMarkdown} from './to-markdown.js'
import {splitTerms} from './transform.js'

export type {DescriptionDetails, DescriptionList, DescriptionTerm} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {defList, defListFromMarkdown, defListToMarkdown, schema}

/** Turn terms with `: definitions` under them into a `<dl>`. */
export const remarkDefList = definePlugin<Options>('remarkDefList', schema, (processor) => {
  addExtensions(processor, {
    syntax: defList(),
    fromMarkdown: defListFromMarkdown(),
    toMarkdown: defListToMarkdown()
  })
  return addSteps(
    processor,
    {
      name: 'defList',
      priority: stepPriority.defList,
      hasWork: (survey) => survey.hasNode('descriptionList'),
      run: splitTerms
    },
    layoutStep()
  )
})

export default remarkDefList
