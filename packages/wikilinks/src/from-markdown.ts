import type {Extension} from 'mdast-util-from-markdown'
import {linkNode} from './target.js'

/** An extension for `mdast-util-from-markdown`. It leaves each link's `url` to the plugin. */
export function wikilinksFromMarkdown(): Extension {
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
        this.enter(linkNode(target, [{type: 'text', value: target.label, position}]), token)
        this.exit(token)
      }
    }
  }
}
