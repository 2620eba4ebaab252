import type {Extension} from 'mdast-util-from-markdown'
import {type Options, resolveOptions} from './options.js'
import {linkNode} from './target.js'
import {provisionalUrl} from './url.js'

/** An extension for `mdast-util-from-markdown`. */
export function wikilinksFromMarkdown(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  return {
    exit: {
      pymdWikilink(token) {
        const target = token._pymdWikilink
        // The reference drops `[[ ]]`.
        if (!target?.label) return
        const inside = ({line, column, offset}: typeof token.start, by: number) => ({
          line,
          column: column + by,
          offset: offset + by
        })
        const position = {start: inside(token.start, 2), end: inside(token.end, -2)}
        this.enter(
          linkNode(target, provisionalUrl(target, settings), [
            {type: 'text', value: target.label, position}
          ]),
          token
        )
        this.exit(token)
      }
    }
  }
}
