import {addExtensions, addSteps, definePlugin, pymdData, stepPriority} from '@pymd/util'
import type {Link, Root} from 'mdast'
import {wikilinksFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {Resolver} from './resolve.js'
import {wikilinks} from './syntax.js'
import {wikilinksToMarkdown} from './to-markdown.js'
import {resolveLinks, resolveSections} from './transform.js'
import {type SectionId, sectionIdOf} from './url.js'

export type {PymdData, WikilinkUse} from '@pymd/util'
export {wikilinksHtml} from './html.js'
export type {BuildUrl, Options, Pages, Section, Sections} from './options.js'
export {about} from './options.js'
export {wikiName} from './pages.js'
export type {EmptyWikilink, Wikilink} from './target.js'
export {transformWikilinks} from './transform.js'
export {schema, wikilinks, wikilinksFromMarkdown, wikilinksToMarkdown}

/** Turn `[[Wiki Link]]` into a link. */
export const remarkWikilinks = definePlugin<Options>(
  'remarkWikilinks',
  schema,
  (processor, options) => {
    addExtensions(processor, {
      syntax: wikilinks(options),
      fromMarkdown: wikilinksFromMarkdown(options),
      toMarkdown: wikilinksToMarkdown(options)
    })

    const settings = resolveOptions(options)
    const sectionId: SectionId = (text) =>
      sectionIdOf(settings, processor.data().pymdHeadingId)(text)
    const resolver = new Resolver(settings, sectionId)
    const localLinks = new WeakMap<Root, Link[]>()
    return addSteps(
      processor,
      {
        name: 'wikilinks',
        priority: stepPriority.wikilinks,
        hasWork: (survey) => survey.hasData('wikilink') || survey.hasNode('table'),
        run: (tree, file) => localLinks.set(tree, resolveLinks(tree, file, resolver))
      },
      {
        name: 'wikilinkSections',
        // This waits until all ids are given.
        priority: stepPriority.layout,
        run(tree, file) {
          const links = localLinks.get(tree)
          if (links) resolveSections(links, tree, file, sectionId)
          else pymdData(file).wikilinks ??= []
        }
      }
    )
  }
)

export default remarkWikilinks
