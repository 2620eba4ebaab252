import {addExtensions, addSteps, definePlugin, stepPriority} from '@pymd/util'
import type {Link, Root} from 'mdast'
import {wikilinksFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {resolveSections} from './sections.js'
import {wikilinks} from './syntax.js'
import {wikilinksToMarkdown} from './to-markdown.js'
import {resolveWikilinks} from './transform.js'
import {type SectionId, sectionIdOf} from './url.js'

export type {BuildUrl, Options} from './options.js'
export {about} from './options.js'
export type {EmptyWikilink, Wikilink} from './target.js'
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

    const settings = resolveOptions(options)
    const sectionId: SectionId = (text) =>
      sectionIdOf(settings, processor.data().pymdHeadingId)(text)
    const resolve = resolveWikilinks(settings, sectionId)
    const localLinks = new WeakMap<Root, Link[]>()
    return addSteps(
      processor,
      {
        name: 'wikilinks',
        priority: 60,
        hasWork: (survey) => survey.hasData('wikilink') || survey.hasNode('table'),
        run: (tree, file) => localLinks.set(tree, resolve(tree, file))
      },
      {
        name: 'wikilinkSections',
        // This waits until all ids are given.
        priority: stepPriority.layout,
        run(tree, file) {
          const links = localLinks.get(tree)
          if (links?.length) resolveSections(links, tree, file, sectionId)
        }
      }
    )
  }
)

export default remarkWikilinks
