import {
  addRewriter,
  type DualPlugin,
  definePlugin,
  isSanitized,
  rewriterPriority,
  withoutNewHeader
} from '@pymd/util'
import {Library} from '@pymd/util/files'
import {Expander} from './expand.js'
import {hasScissors} from './marks.js'
import {defaults, type Options, type Settings, schema} from './options.js'
import {snippetEdits} from './rewrite.js'

export type {Files} from '@pymd/util/files'
export {type Options, schema}

/** Put the text of other files in place of `--8<-- "file"`, before the page is parsed. */
export const remarkSnippets: DualPlugin<Options> = definePlugin<Options>(
  'remarkSnippets',
  schema,
  (processor, options) => {
    const settings = {...defaults, ...options} as Settings

    addRewriter(processor, {
      name: 'snippets',
      priority: rewriterPriority.snippets,
      run(text, file, place) {
        if (settings.autoAppend.length === 0 && !hasScissors(text)) return undefined
        const bounds = settings.restrictBasePath ? 'base path' : undefined
        const library = new Library(
          {...settings, bounds, isSanitized: isSanitized(processor)},
          file
        )
        const expander = new Expander(settings, library, file)
        const edits = snippetEdits(text, settings.autoAppend, expander, place)
        return {edits: withoutNewHeader(edits, processor)}
      }
    })
    return undefined
  }
)

export default remarkSnippets
