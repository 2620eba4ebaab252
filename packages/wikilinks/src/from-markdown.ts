import type {Link} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {type Options, resolveOptions} from './options.js'
import type {Wikilink} from './target.js'
import {provisionalUrl} from './url.js'

/** An extension for `mdast-util-from-markdown`. */
export function wikilinksFromMarkdown(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  return {
    exit: {
      pymdWikilink(token) {
        const node = token._pymdNode as Link
        node.url = provisionalUrl(node.data?.wikilink as Wikilink, settings)
        this.enter(node, token)
        this.exit(token)
      }
    }
  }
}
