import {describeValue, type TocToken} from '@pymd/util'
import type {Root as HastRoot} from 'hast'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {serialize} from '../html/serialize.js'
import {htmlTreeMaker} from '../html/to-html-tree.js'
import {explainOverflow} from '../limits/enforce.js'
import {checkOutput} from '../limits/output.js'
import {needsSanitizer, type Plan} from '../options/plan.js'
import {attach} from '../pipeline/attach.js'
import {remarkParseDirectly} from '../pipeline/parse.js'

/** The part of `Markdown` that needs neither a file system nor all modules. */
export class Converter {
  /** The last document's header, by lower-case key. Needs `meta` or `frontMatter`. */
  meta: Record<string, string[]> = {}
  /** The last document's table of contents, as HTML. Needs `toc`. */
  toc = ''
  tocTokens: TocToken[] = []
  /** The last document's warnings. */
  messages: VFile['messages'] = []
  /** The files that the last document brought in, as snippets or icons. */
  includes: string[] = []

  readonly #plan: Plan
  readonly #processor: Pick<Processor, 'processSync'>

  constructor(plan: Plan) {
    this.#plan = plan
    let isTreeRead = needsSanitizer(plan) || plan.rehypePlugins.length > 0
    this.#processor = unified()
      .use(remarkParseDirectly, plan)
      .use(function compile() {
        this.compiler = (tree) => serialize(tree as HastRoot, plan.isXhtml).trim()
      })
      .use(function extend() {
        const {transformer, awaitsHtmlTree} = attach(this, plan)
        isTreeRead ||= awaitsHtmlTree
        return transformer
      })
      .use(() => htmlTreeMaker(plan, isTreeRead))
      .use(plan.rehypePlugins)
      .freeze()
  }

  /** Python's name for `meta`. */
  get Meta(): Record<string, string[]> {
    return this.meta
  }

  /** Python's name for `tocTokens`. */
  get toc_tokens(): TocToken[] {
    return this.tocTokens
  }

  /** Convert Markdown to HTML. `path` names the document in messages. */
  convert(text: string, path?: string): string {
    this.reset()
    if (typeof text !== 'string') {
      throw new TypeError(
        `${this.#plan.owner}: the text must be a string, not ${describeValue(text)}`
      )
    }

    const file = new VFile({value: text.replace(/^\uFEFF+/, ''), ...(path && {path})})
    try {
      this.#processor.processSync(file)
    } catch (error) {
      throw explainOverflow(error, this.#plan.limits)
    }
    const html = String(file).trim()
    if (needsSanitizer(this.#plan)) checkOutput(html, text)

    const {meta = {}, toc = '', tocTokens = [], includes = []} = file.data.pymd ?? {}
    Object.assign(this, {meta, toc, tocTokens, includes, messages: file.messages})
    return html
  }

  /** Forget the last document's results. No document affects the next, with or without this. */
  reset(): this {
    return Object.assign(this, {meta: {}, toc: '', tocTokens: [], includes: [], messages: []})
  }
}
