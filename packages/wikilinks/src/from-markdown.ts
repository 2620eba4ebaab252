import type {Nodes} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {type Options, resolveOptions} from './options.js'
import {imageUrl, provisionalUrl} from './url.js'

/** An extension for `mdast-util-from-markdown`. */
export function wikilinksFromMarkdown(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  return {
    exit: {
      pymdWikilink(token) {
        const node = token._pymdNode as Nodes
        // These options count, even if the syntax extension was given others.
        if ((node.type === 'link' || node.type === 'image') && node.data?.wikilink) {
          const urlOf = node.type === 'link' ? provisionalUrl : imageUrl
          node.url = urlOf(node.data.wikilink, settings) ?? ''
        }
        this.enter(node, token)
        this.exit(token)
      }
    }
  }
}
