import {addExtensions, definePlugin} from '@pymd/util'
import {githubCalloutsFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {githubCallouts} from './syntax.js'
import {githubCalloutsToMarkdown} from './to-markdown.js'

export type {Callout, CalloutTitle} from '@pymd/util'
export {about} from './options.js'
export type {Options}
export {githubCallouts, githubCalloutsFromMarkdown, githubCalloutsToMarkdown, schema}

/** Turn a quote whose first line is `[!NOTE]` into an admonition. */
export const remarkGithubCallouts = definePlugin<Options>(
  'remarkGithubCallouts',
  schema,
  (processor) => {
    addExtensions(processor, {
      syntax: githubCallouts(),
      fromMarkdown: githubCalloutsFromMarkdown(),
      toMarkdown: githubCalloutsToMarkdown()
    })
    return undefined
  }
)

export default remarkGithubCallouts
