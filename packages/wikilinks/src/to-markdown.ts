import {spelledToMarkdown} from '@pymd/util'
import type {Image, Link, Nodes} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import type {EmptyWikilink} from './target.js'

/** An extension for `mdast-util-to-markdown` that writes wiki links as they were written. */
export function wikilinksToMarkdown(): Options {
  return {
    extensions: [spelledToMarkdown('wikilinks', ['image', 'link'], spell)],
    handlers: {emptyWikilink: (node: EmptyWikilink) => `[[${node.source}]]`}
  }
}

function spell(node: Nodes): string | undefined {
  const target = (node as Image | Link).data?.wikilink
  return target && `${node.type === 'image' ? '!' : ''}[[${target.source}]]`
}
