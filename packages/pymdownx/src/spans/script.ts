// What `tilde` and `caret` share: a marker that makes a sub- or superscript of one word alone, and
// a node of any length in twos.
import {type SpanSyntax, spanExtension, spanToMarkdown} from '@pymd/util'
import type {ConstructName, Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import {codes, types} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {escapeConstruct} from './escape.js'
import {doubleForm, scriptAndDoubleForms, scriptForm} from './forms.js'

/** `nodes` holds those that are turned on. */
export function scriptSyntax(fields: Omit<SpanSyntax, 'forms'>, isSmart: boolean): SpanSyntax {
  const {1: single, 2: double} = fields.nodes
  if (single && double) return {...fields, forms: scriptAndDoubleForms(isSmart)}
  return {...fields, forms: single ? [scriptForm] : double ? [doubleForm(isSmart)] : []}
}

const escapedSpace = escapeConstruct((code) =>
  code === codes.space ? types.characterEscapeValue : undefined
)

export function scriptExtension(name: string, syntax: SpanSyntax): Extension {
  const {marker, nodes, forms} = syntax
  if (forms.length === 0) return {}
  const extension = spanExtension({name, escapable: nodes[1] ? `${marker} ` : marker}, [syntax])
  if (!nodes[1]) return extension
  // Last, so that `escapeall` decides what an escaped space is.
  const text = {...extension.text, [codes.backslash]: {...escapedSpace, add: 'after' as const}}
  return {...extension, text}
}

export function scriptToMarkdown(syntax: SpanSyntax): ToMarkdownExtension {
  const inConstruct = syntax.nodes[1]?.type as ConstructName | undefined
  return {
    extensions: [spanToMarkdown(syntax)],
    unsafe: inConstruct
      ? [...' \t\n'].map((character) => ({character, inConstruct, notInConstruct: 'label'}))
      : []
  }
}
