import {
  blockPriority,
  type Container,
  containerConstruct,
  containerRules,
  leafSyntax
} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Event, Extension, Token, TokenizeContext} from 'micromark-util-types'
import {definitionNode, labelPattern} from './nodes.js'
import {bang, reference} from './reference.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdFootnoteDefinition: 'pymdFootnoteDefinition'
    pymdFootnoteReference: 'pymdFootnoteReference'
    pymdFootnotesEnd: 'pymdFootnotesEnd'
  }
}

const opening = new RegExp(`^ {0,3}${labelPattern}:[ \\t]*`)

const definition: Container = {
  name: 'footnote',
  priority: blockPriority.footnote,
  marker: '[',
  content: 'note',
  type: 'pymdFootnoteDefinition',
  read(line) {
    const [match, label = ''] = opening.exec(line) ?? []
    if (!match) return undefined
    return {node: definitionNode(label), contentStart: match.length, label: `footnote:${label}`}
  }
}

/** An extension for micromark. It turns GFM's footnotes off. */
export function footnotes(): Extension {
  const rules = {name: 'footnotes', blocks: containerRules(definition)}
  return {
    ...leafSyntax([reference, bang], rules, 'pymdFootnoteReference'),
    document: {[codes.leftSquareBracket]: {...containerConstruct(definition), resolveAll: markEnd}},
    disable: {null: ['gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall']}
  }
}

/** HTML extensions share one hook for the end of a document, and GFM's would replace ours. */
function markEnd(events: Event[], context: TokenizeContext): Event[] {
  const {end} = (events.at(-1) as Event)[1]
  const token: Token = {type: 'pymdFootnotesEnd', start: {...end}, end: {...end}}
  events.push(['enter', token, context], ['exit', token, context])
  return events
}
