import {inlinePriority, type SpanSyntax, spanFromMarkdown} from '@pymd/util'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import {scriptExtension, scriptSyntax, scriptToMarkdown} from '../spans/script.js'
import {type Options, resolveOptions} from './options.js'

function describe(options: Options | null | undefined): SpanSyntax {
  const settings = resolveOptions(options)
  const nodes: SpanSyntax['nodes'] = {
    ...(settings.subscript && {1: {type: 'subscript', data: {hName: 'sub'}}}),
    ...(settings.delete && {2: {type: 'delete'}})
  }
  return scriptSyntax(
    {name: 'sub_del', priority: inlinePriority.tilde, marker: '~', nodes},
    settings.smartDelete
  )
}

/** An extension for micromark. It takes the place of GFM's strikethrough, which reads `~a~` too. */
export function tilde(options?: Options | null): Extension {
  const syntax = describe(options)
  const replaced = syntax.forms.length > 0 ? ['strikethrough'] : []
  return {...scriptExtension('tilde', syntax), disable: {null: replaced}}
}

/** Extensions for `mdast-util-from-markdown`. */
export function tildeFromMarkdown(): FromMarkdownExtension[] {
  return spanFromMarkdown('subscript', 'delete')
}

/** An extension for `mdast-util-to-markdown`. */
export function tildeToMarkdown(options?: Options | null): ToMarkdownExtension {
  return scriptToMarkdown(describe(options))
}
