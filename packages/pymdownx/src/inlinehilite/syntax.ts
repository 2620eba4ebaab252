import {codeSpanRule, dialectRules} from '@pymd/util'
import type {InlineCode} from 'mdast'
import type {Extension} from 'micromark-util-types'
import {readShebang} from './shebang.js'

/** An extension for micromark. Only the dialect needs it: CommonMark's code spans have tokens. */
export function inlinehilite(): Extension {
  const inlines = [codeSpanRule(codeSpan)]
  return {pymd: dialectRules({name: 'inlinehilite', inlines, replaces: ['backtick']})}
}

function codeSpan(content: string): InlineCode {
  const found = readShebang(content)
  return found
    ? {type: 'inlineCode', value: found.code, data: {shebang: found.shebang}}
    : {type: 'inlineCode', value: content.trim()}
}
