import {aroundRoot} from '@pymd/util'
import type {Link} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown` that writes wiki links as they were written. */
export function wikilinksToMarkdown(): Options {
  return aroundRoot('wikilinks', ({handlers}, write) => {
    const other = handlers.link as Handle & {peek?: Handle}
    const link: Handle = (node: Link, ...rest) =>
      node.data?.wikilink ? `[[${node.data.wikilink.source}]]` : other(node, ...rest)
    const peek: Handle = (node: Link, ...rest) =>
      node.data?.wikilink ? '[' : (other.peek ?? other)(node, ...rest)
    handlers.link = Object.assign(link, {peek})
    return write()
  })
}
