import {
  addExtensions,
  addSteps,
  definePlugin,
  isOwnPlugin,
  stepPriority,
  toSlugify
} from '@pymd/util'
import {cleanAstroHeadings} from '#astro'
import {tocFromMarkdown} from './from-markdown.js'
import {type Options, resolveOptions, schema} from './options.js'
import {tocToMarkdown} from './to-markdown.js'
import {addToc} from './transform.js'

export {type PymdData, slugify, slugifyUnicode, type TocToken} from '@pymd/util'
export type {Anchorlink, Permalink, Toc} from './nodes.js'
export type {Options, Slugify} from './options.js'
export {about} from './options.js'
export {transformToc} from './transform.js'
export {schema, tocFromMarkdown, tocToMarkdown}

/** Give headings Python-Markdown's ids, and turn `[TOC]` into a table of contents. */
export const remarkToc = definePlugin<Options>('remarkToc', schema, (processor, options) => {
  const settings = resolveOptions(options)
  addExtensions(processor, {fromMarkdown: tocFromMarkdown(options), toMarkdown: tocToMarkdown()})
  const toId = toSlugify(settings.slugify)
  processor.data().pymdHeadingId = (text) => toId(text, settings.separator)
  let hasOtherToc: boolean | undefined

  return addSteps(processor, {
    name: 'toc',
    priority: stepPriority.toc,
    run(tree, file) {
      // By the first run, all plugins are known.
      hasOtherToc ??= processor.attachers.some(
        ([plugin]) => plugin.name === 'remarkToc' && !isOwnPlugin(plugin)
      )
      addToc(tree, file, settings, hasOtherToc)
      cleanAstroHeadings(tree, file)
    }
  })
})

export default remarkToc
