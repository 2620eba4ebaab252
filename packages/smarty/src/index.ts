import {addExtensions, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {smartyFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {smarty} from './syntax.js'
import {smartyToMarkdown} from './to-markdown.js'
import {educate} from './transform.js'

export type {Options, Substitution} from './options.js'
export {schema, smarty, smartyFromMarkdown, smartyToMarkdown}

/** Replace straight quotes, `--`, `---` and `...` by their typographic forms. */
export const remarkSmarty = definePlugin<Options>('remarkSmarty', schema, (processor, options) => {
  addExtensions(processor, {
    syntax: smarty(options),
    fromMarkdown: smartyFromMarkdown(),
    toMarkdown: smartyToMarkdown(options)
  })
  return addSteps(processor, {
    name: 'smarty',
    priority: stepPriority.smarty,
    run: educate(resolveOptions(options))
  })
})

export default remarkSmarty
