import {
  inlinePriority,
  type SpanSyntax,
  spanExtension,
  spanFromMarkdown,
  spanToMarkdown
} from '@pymd/util'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import {doubleForm} from '../spans/forms.js'
import {type Options, resolveOptions} from './options.js'

function describe(options: Options | null | undefined): SpanSyntax {
  return {
    name: 'mark',
    priority: inlinePriority.mark,
    marker: '=',
    forms: [doubleForm(resolveOptions(options).smartMark)],
    nodes: {2: {type: 'mark', data: {hName: 'mark'}}}
  }
}

/** An extension for micromark. */
export function mark(options?: Options | null): Extension {
  return spanExtension({name: 'mark', escapable: '='}, [describe(options)])
}

/** Extensions for `mdast-util-from-markdown`. */
export function markFromMarkdown(): FromMarkdownExtension[] {
  return spanFromMarkdown('mark')
}

/** An extension for `mdast-util-to-markdown`. */
export function markToMarkdown(options?: Options | null): ToMarkdownExtension {
  return spanToMarkdown(describe(options))
}
