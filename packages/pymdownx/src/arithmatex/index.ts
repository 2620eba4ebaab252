import {addExtensions, definePlugin, isSanitized, useLast} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import type {Processor} from 'unified'
import {arithmatexFromMarkdown} from './from-markdown.js'
import {type Options, schema} from './options.js'
import {arithmatex} from './syntax.js'
import {arithmatexToMarkdown} from './to-markdown.js'

export type {Delimiters} from './nodes.js'
export {about} from './options.js'
export type {Options}
export {arithmatex, arithmatexFromMarkdown, arithmatexToMarkdown, schema}

/** Keep `$x$`, `\(x\)`, `$$x$$`, `\[x\]` and TeX environments for MathJax or KaTeX. */
export const remarkArithmatex = definePlugin<Options>(
  'remarkArithmatex',
  schema,
  (processor, options) => {
    // Other plugins decide the markup, and our handlers must beat those of `remark-math`.
    useLast(processor, () => {
      addExtensions(processor, {
        syntax: arithmatex(adapt(options, processor)),
        fromMarkdown: arithmatexFromMarkdown(),
        toMarkdown: arithmatexToMarkdown()
      })
      return undefined
    })
    return undefined
  }
)

export default remarkArithmatex

function adapt({markup = 'auto', ...options}: Options, processor: Processor): Options {
  const {micromarkExtensions = []} = processor.data() as {micromarkExtensions?: Extension[]}
  const hasRemarkMath = micromarkExtensions.some(({text = {}}) =>
    Object.values(text).some((list) => [list].flat().some((item) => item?.name === 'mathText'))
  )
  return {
    ...options,
    markup: markup === 'auto' && hasRemarkMath ? 'remark-math' : markup,
    // A sanitizer lets no `<script>` through.
    generic: options.generic || isSanitized(processor)
  }
}
