import {directParser} from '@pymd/remark-dialect'
import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import type {Processor} from 'unified'
import type {Plan} from '../options/plan.js'

/** `remark-parse`, with a quicker way for documents that only the dialect and our plugins read. */
export function remarkParseDirectly(this: Processor, {dialect}: Plan): undefined {
  remarkParse.call(this)
  const {parser} = this
  if (!dialect || !parser) return

  let parse: typeof parser | undefined
  this.parser = (text, file) => {
    // By the first run, the processor is frozen and all extensions are known.
    parse ??=
      directParser(dialect, {
        extensions: this.data('micromarkExtensions'),
        mdastExtensions: this.data('fromMarkdownExtensions')
      }) ?? parser
    return parse(text, file) as Root
  }
}
