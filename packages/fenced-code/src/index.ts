import {addExtensions, addSteps, type DualPlugin, definePlugin, stepPriority} from '@pymd/util'
import {applyFenceInfo} from './apply-info.js'
import {fencedCodeFromMarkdown} from './from-markdown.js'
import {defaults, type Options, schema} from './options.js'
import {fencedCodeToMarkdown} from './to-markdown.js'

export type {AttributedCode} from './nodes.js'
export {fencedCodeFromMarkdown, fencedCodeToMarkdown, type Options, schema}

/** Read the language, id, classes and attributes after a fence as Python-Markdown does. */
export const remarkFencedCode: DualPlugin<Options> = definePlugin<Options>(
  'remarkFencedCode',
  schema,
  (processor, options) => {
    const {langPrefix} = {...defaults, ...options}
    addExtensions(processor, {
      fromMarkdown: fencedCodeFromMarkdown(),
      toMarkdown: fencedCodeToMarkdown()
    })

    return addSteps(processor, {
      name: 'fencedCode',
      priority: stepPriority.fencedCode,
      hasWork: (survey) => survey.hasNode('code'),
      run(tree) {
        const has = (name: string): boolean =>
          processor.data('pymdSteps')?.some((step) => step.name === name) ?? false
        // SuperFences reads the same text by rules of its own.
        if (!has('superfences')) applyFenceInfo(tree, {langPrefix, attrList: has('attrList')})
      }
    })
  }
)

export default remarkFencedCode
