import {literalsToMarkdown, spelledToMarkdown} from '@pymd/util'
import type {Link} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown` that writes magic links as they were written. */
export function magiclinkToMarkdown(): Options {
  const links = spelledToMarkdown(
    'magiclink',
    ['link'],
    (node) => (node as Link).data?.magiclink?.source
  )
  return {extensions: [literalsToMarkdown(), links]}
}
