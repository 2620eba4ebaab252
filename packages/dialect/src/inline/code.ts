import {codeSpanRule} from '@pymd/util'
import type {CoreInlineRule} from './scan.js'

export const codeText: CoreInlineRule = codeSpanRule((content) => ({
  type: 'inlineCode',
  value: content.trim()
}))
