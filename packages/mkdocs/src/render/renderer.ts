import {Markdown, type Options} from '@pymd/markdown'
import {isSanitized} from '@pymd/util'
import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {AnchorLink} from '../links/rewrite.js'
import {openingOf} from '../pages/opening.js'
import {headingTitle} from '../pages/titles.js'
import type {Stages} from '../stages/stages.js'
import type {RenderedPage} from '../types.js'
import {attachPageWay, type PageWay, type Visit} from './page-plugin.js'

/** A rendered page, with what was found on the way. */
export interface Conversion
  extends Pick<RenderedPage, 'html' | 'toc' | 'tocTokens' | 'messages' | 'includes'> {
  tree: Root
  anchorLinks: AnchorLink[]
}

/** Converts the pages of one site. */
export class Renderer {
  readonly way: PageWay
  readonly isSanitized: boolean
  readonly #options: Options
  readonly #markdown: Markdown
  /** Titles have a converter of their own, since a page is written faster if no plugin reads its HTML tree. */
  #forTitles: Markdown | undefined
  /** Conversions are synchronous, so the plugins can share the one that is under way. */
  #current: (Visit & {heading?: string | undefined}) | undefined

  constructor(options: Options, stages: Pick<Stages, 'has'>) {
    const attached: Array<{way: PageWay; processor: Processor}> = []
    const current = (): Visit | undefined => this.#current
    function remarkSitePage(this: Processor): PageWay['transform'] {
      const way = attachPageWay(this, current, (stage) => stages.has(stage))
      attached.push({way, processor: this})
      return way.transform
    }
    const {rehypePlugins = [], rehype_plugins = [], ...rest} = options
    this.#options = {
      ...rest,
      extensions: [...(options.extensions ?? []), remarkSitePage],
      rehypePlugins: [...rehypePlugins, ...rehype_plugins]
    }
    this.#markdown = new Markdown(this.#options)
    const [{way, processor}] = attached as [(typeof attached)[0]]
    this.way = way
    this.isSanitized = isSanitized(processor)
  }

  convert(visit: Visit): Conversion {
    const html = this.#run(this.#markdown, visit, visit.page.reading.text)
    const {tree, anchorLinks} = visit as Required<Visit>
    const {toc, tocTokens, messages, includes} = this.#markdown
    return {html, tree, anchorLinks, toc, tocTokens, messages, includes}
  }

  /** The title that a page's first heading gives. */
  headingOf(visit: Visit & {heading?: string | undefined}): string | undefined {
    const {body, reading} = visit.page
    // A plugin's edits may change the first line, so that must wait for them.
    const opening = visit.stages?.has('markdown') ? undefined : openingOf(body)
    this.#forTitles ??= this.#makeTitleConverter()
    try {
      // An extension may drop the opening, such as a comment, and leave a heading first.
      const isDecided = opening && this.#run(this.#forTitles, visit, opening).trim()
      if (!isDecided) this.#run(this.#forTitles, visit, reading.text)
      return visit.heading
    } catch {
      // Rendering the page will say what is wrong with it.
      return undefined
    }
  }

  /** A plugin may ask for another page in the middle of one. */
  #run(markdown: Markdown, visit: Visit, text: string): string {
    const outer = this.#current
    this.#current = visit
    try {
      return markdown.convert(text, visit.page.place)
    } finally {
      this.#current = outer
    }
  }

  #makeTitleConverter(): Markdown {
    const {extensions = [], rehypePlugins = []} = this.#options
    const isSmart = extensions.some((name) => typeof name === 'string' && /smart/.test(name))
    const title = () => (tree: HastRoot, file: VFile) => {
      if (this.#current) this.#current.heading = headingTitle(tree, String(file), isSmart)
    }
    return new Markdown({...this.#options, rehypePlugins: [title, ...rehypePlugins]})
  }
}
