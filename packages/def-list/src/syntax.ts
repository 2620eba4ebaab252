import {blockPriority, type Container, containerSyntax} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {placeDetails} from './dialect-rule.js'
import {detailsNode} from './nodes.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdDescription: 'pymdDescription'
  }
}

const details: Container = {
  name: 'deflist',
  type: 'pymdDescription',
  priority: blockPriority.defList,
  marker: ':',
  read(line) {
    const opening = /^ {0,3}:(?: {0,2}\t| {1,3})/.exec(line)?.[0]
    return opening ? {node: detailsNode(), contentStart: opening.length} : undefined
  },
  content: placeDetails
}

/** An extension for micromark. */
export function defList(): Extension {
  return containerSyntax(details, {
    name: 'defList',
    listKind: {list: 'descriptionList', item: 'descriptionDetails'}
  })
}
