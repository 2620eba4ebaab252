import {
  addExtensions,
  addSteps,
  definePlugin,
  pymdData,
  stepPriority,
  watchHostHeader
} from '@pymd/util'
import {metaFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {meta} from './syntax.js'
import {metaToMarkdown} from './to-markdown.js'

export type {PymdData} from '@pymd/util'
export {type Meta, type ParsedMeta, parseMeta} from './header.js'
export {metaHtml} from './html.js'
export {type SplitHeader, type SplitOptions, splitHeader} from './split.js'
export type {Options}
export {meta, metaFromMarkdown, metaToMarkdown, schema}

/** Read the `Key: value` lines that start a document into `file.data.pymd.meta`. */
export const remarkMeta = definePlugin<Options>('remarkMeta', schema, (processor) => {
  addExtensions(processor, {
    syntax: meta(watchHostHeader(processor)),
    fromMarkdown: metaFromMarkdown(),
    toMarkdown: metaToMarkdown()
  })
  return addSteps(processor, {
    name: 'meta',
    priority: stepPriority.meta,
    run(tree, file) {
      pymdData(file).meta = tree.children.find((node) => node.type === 'meta')?.values ?? {}
    }
  })
})

export default remarkMeta
