import {type Container, containerConstruct, containerRules, leafSyntax} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {definitionNode, labelPattern} from './nodes.js'
import {bang, reference} from './reference.js'

const opening = new RegExp(`^ {0,3}${labelPattern}:[ \\t]*`)

const definition: Container = {
  name: 'footnote',
  priority: 17,
  marker: '[',
  content: 'note',
  read(line) {
    const [match, label = ''] = opening.exec(line) ?? []
    if (!match) return undefined
    return {node: definitionNode(label), contentStart: match.length, label: `footnote:${label}`}
  }
}

/** An extension for micromark. It turns GFM's footnotes off. */
export function footnotes(): Extension {
  return {
    ...leafSyntax([reference, bang], {name: 'footnotes', blocks: containerRules(definition)}),
    document: {[codes.leftSquareBracket]: containerConstruct(definition)},
    disable: {null: ['gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall']}
  }
}
