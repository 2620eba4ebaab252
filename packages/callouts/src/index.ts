import {addExtensions, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {calloutsFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {callouts} from './syntax.js'
import {takeTitles} from './titles.js'
import {calloutsToMarkdown} from './to-markdown.js'

export type {Callout, CalloutTitle} from '@pymd/util'
export type {CalloutForm} from './opening.js'
export {about} from './options.js'
export type {Options}
export {callouts, calloutsFromMarkdown, calloutsToMarkdown, schema}

/** Turn a paragraph or a quote that starts like `NOTE: ` into an admonition. */
export const remarkCallouts = definePlugin<Options>(
  'remarkCallouts',
  schema,
  (processor, {stripPeriod = true}) => {
    addExtensions(processor, {
      syntax: callouts(),
      fromMarkdown: calloutsFromMarkdown(),
      toMarkdown: calloutsToMarkdown()
    })
    return addSteps(processor, {
      name: 'callouts',
      priority: stepPriority.callouts,
      hasWork: (survey) => survey.hasData('calloutForm'),
      run: (tree) => takeTitles(tree, stripPeriod)
    })
  }
)

export default remarkCallouts
