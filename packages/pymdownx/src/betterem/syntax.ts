import {
  aroundRoot,
  emphasisNodes,
  inlinePriority,
  type SpanSyntax,
  spanExtension,
  spanFromMarkdown,
  spanToMarkdown
} from '@pymd/util'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import {emphasisForms} from '../spans/forms.js'
import {type Options, resolveOptions} from './options.js'

function describe(options: Options | null | undefined): [SpanSyntax, SpanSyntax] {
  const {smartEnable} = resolveOptions(options)
  const syntax = (name: string, priority: number, marker: '*' | '_', kind: string): SpanSyntax => ({
    name,
    priority,
    marker,
    forms: emphasisForms(smartEnable === kind || smartEnable === 'all'),
    nodes: emphasisNodes(marker)
  })
  return [
    syntax('strong_em', inlinePriority.betteremAsterisk, '*', 'asterisk'),
    syntax('strong_em2', inlinePriority.betteremUnderscore, '_', 'underscore')
  ]
}

/** An extension for micromark. It takes the place of CommonMark's emphasis, and of the dialect's. */
export function betterem(options?: Options | null): Extension {
  const rules = {name: 'betterem', replaces: ['not_strong', 'em_strong', 'em_strong2']}
  return {...spanExtension(rules, describe(options)), disable: {null: ['attention']}}
}

/** Extensions for `mdast-util-from-markdown`. */
export function betteremFromMarkdown(): FromMarkdownExtension[] {
  return spanFromMarkdown('emphasis', 'strong')
}

/** An extension for `mdast-util-to-markdown`. It keeps the markers, as they decide what nests. */
export function betteremToMarkdown(options?: Options | null): ToMarkdownExtension {
  // A marker that starts a line needs an escape only where it would start an item or a rule.
  const lineStarts = aroundRoot('betterem', (state, write) => {
    state.unsafe = state.unsafe.map((pattern) => {
      const {character, atBreak} = pattern
      if (!atBreak || !'*_'.includes(character)) return pattern
      return {character, atBreak, after: `(?:[ \\t]|[${character} \\t]*[\\r\\n])`}
    })
    return write()
  })
  return {extensions: [spanToMarkdown(...describe(options)), lineStarts]}
}
