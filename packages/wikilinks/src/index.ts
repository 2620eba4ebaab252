import {addExtensions, addSteps, definePlugin} from '@pymd/util'
import {wikilinksFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {wikilinks} from './syntax.js'
import {wikilinksToMarkdown} from './to-markdown.js'
import {resolveWikilinks} from './transform.js'

export type {BuildUrl, Options} from './options.js'
export {about} from './options.js'
export type {Wikilink} from './target.js'
export {schema, wikilinks, wikilinksFromMarkdown, wikilinksToMarkdown}

/** Turn `[[Wiki Link]]` into a link. */
export const remarkWikilinks = definePlugin<Options>(
  'remarkWikilinks',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: wikilinks(options),
      fromMarkdown: wikilinksFromMarkdown(options),
      toMarkdown: wikilinksToMarkdown()
    })
    return addSteps(processor, {
      name: 'wikilinks',
      priority: 60,
      run: resolveWikilinks(resolveOptions(options))
    })
  }
)

export default remarkWikilinks
