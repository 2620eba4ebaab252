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
  heading: string | undefined
}

/** A first line that is a heading, and needs no definition, comment or snippet from elsewhere. */
const selfContainedHeading = /^#(?:(?![[{]|<!|--8<--).)*$/s

/** Converts the pages of one site. */
export class Renderer {
  readonly #markdown: Markdown
  /** Conversions are synchronous, so the plugins can share the one that is under way. */
  #current = {} as Conversion & {page: Page}

  constructor(options: Options, resolver: LinkResolver) {
    const isSmart = options.extensions?.some(
      (name) => typeof name === 'string' && /smart/.test(name)
    )
    const links = () => (tree: Root, file: VFile) => {
      const anchorLinks = rewriteLinks(tree, file, this.#current.page, resolver)
      Object.assign(this.#current, {tree, anchorLinks})
    }
    const title = () => (tree: HastRoot, file: VFile) => {
      this.#current.heading = headingTitle(tree, String(file), isSmart ?? false)
    }
    const {rehypePlugins = [], rehype_plugins = [], ...rest} = options
    this.#markdown = new Markdown({
      ...rest,
      extensions: [...(options.extensions ?? []), links],
      rehypePlugins: [title, ...rehypePlugins, ...rehype_plugins]
    })
  }

  convert(page: Page, text = page.text): Conversion {
    this.#current = {page} as Conversion & {page: Page}
    const html = this.#markdown.convert(text, page.sourcePath)
    const {toc, tocTokens, messages, includes} = this.#markdown
    return {...this.#current, html, toc, tocTokens, messages, includes}
  }

  /** The title that a page's first heading gives. Mostly, that line is all that must be read. */
  headingOf(page: Page): string | undefined {
    const line = page.body.split('\n', 1)[0] as string
    try {
      return this.convert(page, selfContainedHeading.test(line) ? line : page.text).heading
    } catch {
      // Rendering the page will say what is wrong with it.
      return undefined
    }
  }
}
