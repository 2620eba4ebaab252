import {addExtensions, addSteps, definePlugin, stepPriority} from '@pymd/util'
import {abbrFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {abbr} from './syntax.js'
import {abbrToMarkdown} from './to-markdown.js'
import {markAbbreviations} from './transform.js'

export type {Abbr, AbbrDefinition} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {abbr, abbrFromMarkdown, abbrToMarkdown, schema}

/** Wrap the words that `*[HTML]: title` lines define in `<abbr>`. */
export const remarkAbbr = definePlugin<Options>('remarkAbbr', schema, (processor, options) => {
  addExtensions(processor, {
    syntax: abbr(),
    fromMarkdown: abbrFromMarkdown(),
    toMarkdown: abbrToMarkdown()
  })
  return addSteps(processor, {
    name: 'abbr',
    priority: stepPriority.abbr,
    hasWork: (survey) => options.glossary !== undefined || survey.hasNode('abbrDefinition'),
    run: (tree, file) => markAbbreviations(tree, file, options)
  })
})

export default remarkAbbr
