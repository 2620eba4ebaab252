import {findLanguage, formatInline, tokenize} from '@pymd/highlighter'
import {toString as toText} from 'hast-util-to-string'
import type {Feature} from '../../feature/types.js'
import {languageOf} from '../code/block.js'

/** Expressive Code colours only blocks, so `#!python range()` gets Pygments' classes. */
export const inlineCode: Feature = {
  name: 'inline-code',
  setup({site}) {
    if (!site.options.extensions.includes('pymdownx.inlinehilite')) return undefined
    return {
      element(node, {parent, use}) {
        if (node.tagName !== 'code' || ('tagName' in parent && parent.tagName === 'pre')) return
        const name = languageOf(node)
        const language = name && findLanguage(name)
        if (!language || node.children.some(({type}) => type !== 'text')) return
        node.children = formatInline(tokenize(toText(node), language))
        use()
        return node
      }
    }
  }
}
