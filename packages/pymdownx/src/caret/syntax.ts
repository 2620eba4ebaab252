import {inlinePriority, type SpanSyntax, spanFromMarkdown} from '@pymd/util'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import {scriptExtension, scriptSyntax, scriptToMarkdown} from '../spans/script.js'
import {type Options, resolveOptions} from './options.js'

function describe(options: Options | null | undefined): SpanSyntax {
  const settings = resolveOptions(options)
  const nodes: SpanSyntax['nodes'] = {
    ...(settings.superscript && {1: {type: 'superscript', data: {hName: 'sup'}}}),
    ...(settings.insert && {2: {type: 'insert', data: {hName: 'ins'}}})
  }
  return scriptSyntax(
    {name: 'sup_ins', priority: inlinePriority.caret, marker: '^', nodes},
    settings.smartInsert
  )
}

/** An extension for micromark. */
export function caret(options?: Options | null): Extension {
  return scriptExtension('caret', describe(options))
}

/** Extensions for `mdast-util-from-markdown`. */
export function caretFromMarkdown(): FromMarkdownExtension[] {
  return spanFromMarkdown('superscript', 'insert')
}

/** An extension for `mdast-util-to-markdown`. */
export function caretToMarkdown(options?: Options | null): ToMarkdownExtension {
  return scriptToMarkdown(describe(options))
}
