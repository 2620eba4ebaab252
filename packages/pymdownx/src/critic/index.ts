import {
  addExtensions,
  addRewriter,
  addSteps,
  type DualPlugin,
  definePlugin,
  rewriterPriority,
  stepPriority
} from '@pymd/util'
import {markUpCode} from './code.js'
import {type Options, schema} from './options.js'
import {rewriteMarks} from './rewrite.js'
import {criticToMarkdown} from './to-markdown.js'

export type {Critic, CriticBlock, CriticKind} from './nodes.js'
export {about} from './options.js'
export {criticToMarkdown, type Options, schema}

/** Show, accept or reject the changes that CriticMarkup such as `{++new++}` describes. */
export const remarkCritic: DualPlugin<Options> = definePlugin<Options>(
  'remarkCritic',
  schema,
  (processor, {mode}) => {
    addRewriter(processor, {
      name: 'critic',
      priority: rewriterPriority.critic,
      run: (text) => rewriteMarks(text, mode)
    })
    addExtensions(processor, {toMarkdown: criticToMarkdown()})
    // After all that gives code its element.
    return addSteps(processor, {
      name: 'critic',
      priority: stepPriority.critic,
      run: markUpCode
    })
  }
)

export default remarkCritic
