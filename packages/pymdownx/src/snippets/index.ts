import {addRewriter, type DualPlugin, definePlugin, isSanitized, rewriterPriority} from '@pymd/util'
import {disk} from '#snippet-disk'
import {Expander} from './expand.js'
import {Library} from './library.js'
import {hasScissors} from './marks.js'
import {defaults, type Options, type Settings, schema} from './options.js'
import {snippetEdits} from './rewrite.js'

export type {Files} from './options.js'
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
        const library = new Library(settings, file, isSanitized(processor) ? undefined : disk)
        const expander = new Expander(settings, library, file)
        const edits = snippetEdits(text, settings.autoAppend, expander, place)

        // MkDocs takes the front matter first, so an included file's is text. `meta` comes later.
        const [first] = edits
        const hasMeta = processor.data('pymdSteps')?.some(({name}) => name === 'meta')
        if (first?.start === 0 && !hasMeta) first.text = `\n${first.text}`
        return {edits}
      }
    })
    return undefined
  }
)

export default remarkSnippets
