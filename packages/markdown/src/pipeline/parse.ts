import {directParser} from '@pymd/remark-dialect'
import {type Parser, type Processor, unified} from 'unified'
import type {Plan} from '../options/plan.js'

/** Parse with the dialect alone where that is enough, and else with `remark-parse`. */
export function remarkParseDirectly(this: Processor, plan: Plan): undefined {
  const {dialect, modules, owner} = plan
  let parse: Parser | undefined
  const data = this.data()

  this.parser = (text, file) => {
    // By the first run, the processor is frozen and all extensions are known.
    const {micromarkExtensions: extensions, fromMarkdownExtensions: mdastExtensions} = data
    parse ??= (dialect && directParser(dialect, {extensions, mdastExtensions})) ?? withMicromark()
    return parse(text, file)
  }

  function withMicromark(): Parser {
    const remarkParse = modules.parts.remarkParse?.default
    if (!remarkParse) {
      throw new TypeError(
        `${owner}: CommonMark and other people's syntax need \`remark-parse\`; list it first in \`extensions\``
      )
    }
    const host = unified().data(data).use(remarkParse).freeze()
    return host.parser as Parser
  }
}
