import {emphasisNodes, spanExtension, spanFromMarkdown, spanHandler} from '@pymd/util'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import {emphasisForms} from '../spans/forms.js'
import {type Options, resolveOptions} from './options.js'

const markers = [
  {name: 'strong_em', priority: 50, marker: '*', kind: 'asterisk'},
  {name: 'strong_em2', priority: 40, marker: '_', kind: 'underscore'}
] as const

/** An extension for micromark. It takes the place of CommonMark's emphasis, and of the dialect's. */
export function betterem(options?: Options | null): Extension {
  const {smartEnable} = resolveOptions(options)
  const syntaxes = markers.map(({kind, ...rule}) => ({
    ...rule,
    forms: emphasisForms(smartEnable === kind || smartEnable === 'all'),
    nodes: emphasisNodes(rule.marker)
  }))
  const replaces = ['not_strong', 'em_strong', 'em_strong2']
  return {...spanExtension({name: 'betterem', replaces}, syntaxes), disable: {null: ['attention']}}
}

/** Extensions for `mdast-util-from-markdown`. */
export function betteremFromMarkdown(): FromMarkdownExtension[] {
  return spanFromMarkdown('emphasis', 'strong')
}

/** An extension for `mdast-util-to-markdown`. It keeps the markers, as they decide what nests. */
export function betteremToMarkdown(): ToMarkdownExtension {
  return {handlers: {emphasis: spanHandler('*', 1), strong: spanHandler('*', 2)}}
}
