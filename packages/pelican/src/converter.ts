import {Markdown, type Options} from '@pymd/markdown'
import {addSteps, isSanitized, stepPriority} from '@pymd/util'
import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {type Rewrite, rewriteHtml, rewriteTree} from './rewrite.js'

/** Gives a text's HTML, with its URLs as `rewrite` changes them. */
export type Content = (rewrite: Rewrite) => string

export interface Converted extends Pick<Markdown, 'meta' | 'messages'> {
  content: Content
}

/**
 * Converts a blog's texts. Links can only be resolved once all headers are read, and no link may
 * change after a sanitizer. So if there may be one, a text with such links is converted again.
 */
export class Converter {
  /** Whether there is a sanitizer of ours, or a rehype plugin, which may be another. */
  readonly isGuarded: boolean
  private readonly plain: Markdown
  private steered: Markdown | undefined
  /** Conversions are synchronous, so the plugins can share the one that is under way. */
  private current: {tree?: Root | undefined; rewrite?: Rewrite | undefined} = {}

  constructor(private readonly options: Options) {
    const processors: Processor[] = []
    function note(this: Processor): void {
      processors.push(this)
    }
    const {extensions = [], rehypePlugins = [], rehype_plugins = []} = options
    this.plain = new Markdown({...options, extensions: [...extensions, note]})
    this.isGuarded =
      processors.some(isSanitized) || rehypePlugins.length + rehype_plugins.length > 0
  }

  /** `tree` takes the place of all but the text's header. */
  convert(text: string, path?: string, tree?: Root): Converted {
    const markdown = tree ? this.steer({tree}) : this.plain
    const html = markdown.convert(text, path)
    const content: Content = (rewrite) => {
      const rewritten = rewriteHtml(html, rewrite)
      if (rewritten === html || !this.isGuarded) return rewritten
      return this.steer({tree, rewrite}).convert(text, path)
    }
    return {content, meta: markdown.meta, messages: markdown.messages}
  }

  private steer(current: Converter['current']): Markdown {
    this.current = current
    if (this.steered) return this.steered

    const run = (root: Root): void => {
      if (this.current.tree) root.children = structuredClone(this.current.tree.children)
    }
    function useTree(this: Processor) {
      return addSteps(this, {name: 'pelicanTree', priority: stepPriority.meta - 1, run})
    }
    const useLinks = () => (root: HastRoot) => {
      if (this.current.rewrite) rewriteTree(root, this.current.rewrite)
    }
    const {extensions = [], rehypePlugins = [], rehype_plugins = [], ...rest} = this.options
    this.steered = new Markdown({
      ...rest,
      extensions: [...extensions, useTree],
      rehypePlugins: [useLinks, ...rehypePlugins, ...rehype_plugins]
    })
    return this.steered
  }
}
