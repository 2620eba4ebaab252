import {literalsToMarkdown} from '@pymd/util'
import type {InlineMath, Math as MathBlock} from 'mdast-util-math'
import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown` that keeps the author's delimiters. */
export function arithmatexToMarkdown(): Options {
  return {extensions: [literalsToMarkdown()], handlers: {inlineMath: math, math}}
}

function math({type, value, data}: InlineMath | MathBlock): string {
  const [open, close] = data?.mathDelimiters ?? (type === 'math' ? ['$$\n', '\n$$'] : ['$', '$'])
  return open + value + close
}
