import {Markdown, type Options} from '@pymd/markdown'
import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {LinkResolver} from './links/resolver.js'
import {type AnchorLink, rewriteLinks} from './links/rewrite.js'
import {headingTitle} from './pages/titles.js'
import type {Page, RenderedPage} from './types.js'

/** A rendered page, with what was found on the way. */
export interface Conversion
  extends Pick<RenderedPage, 'html' | 'toc' | 'tocTokens' | 'messages' | 'includes'> {
  tree: Root
  anchorLinks: AnchorLink[]
}

/** A first line that is a heading, and needs no definition, comment or snippet from elsewhere. */
const selfContainedHeading = /^#(?:(?![[{]|<!|--8<--).)*$/s

/** Converts the pages of one site. */
export class Renderer {
  readonly #options: Options
  readonly #markdown: Markdown
  /** Titles have a converter of their own, since a page is written faster if no plugin reads its HTML tree. */
  #forTitles: Markdown | undefined
  /** Conversions are synchronous, so the plugins can share the one that is under way. */
  #current = {} as Pick<Conversion, 'tree' | 'anchorLinks'> & {page: Page}
  #heading: string | undefined

  constructor(options: Options, resolver: LinkResolver) {
    const links = () => (tree: Root, file: VFile) => {
      const {page} = this.#current
      this.#current = {page, tree, anchorLinks: rewriteLinks(tree, file, page, resolver)}
    }
    const {rehypePlugins = [], rehype_plugins = [], ...rest} = options
    this.#options = {
      ...rest,
      extensions: [...(options.extensions ?? []), links],
      rehypePlugins: [...rehypePlugins, ...rehype_plugins]
    }
    this.#markdown = new Markdown(this.#options)
  }

  convert(page: Page): Conversion {
    this.#current.page = page
    const html = this.#markdown.convert(page.text, page.sourcePath)
    const {tree, anchorLinks} = this.#current
    const {toc, tocTokens, messages, includes} = this.#markdown
    return {html, tree, anchorLinks, toc, tocTokens, messages, includes}
  }

  /** The title that a page's first heading gives. Mostly, that line is all that must be read. */
  headingOf(page: Page): string | undefined {
    const line = page.body.split('\n', 1)[0] as string
    this.#forTitles ??= this.#makeTitleConverter()
    this.#current.page = page
    try {
      this.#forTitles.convert(selfContainedHeading.test(line) ? line : page.text, page.sourcePath)
      return this.#heading
    } catch {
      // Rendering the page will say what is wrong with it.
      return undefined
    }
  }

  #makeTitleConverter(): Markdown {
    const {extensions = [], rehypePlugins = []} = this.#options
    const isSmart = extensions.some((name) => typeof name === 'string' && /smart/.test(name))
    const title = () => (tree: HastRoot, file: VFile) => {
      this.#heading = headingTitle(tree, String(file), isSmart)
    }
    return new Markdown({...this.#options, rehypePlugins: [title, ...rehypePlugins]})
  }
}
