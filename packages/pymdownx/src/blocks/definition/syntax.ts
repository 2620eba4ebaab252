import {toProperties} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import type {BlockKind} from '../core/kind.js'
import {blockSyntax} from '../core/syntax.js'

const define: BlockKind = {
  name: 'define',
  create({argument, attributes}) {
    const data = {hName: 'dl', hProperties: toProperties(attributes)}
    return argument ? undefined : {node: {type: 'defineBlock', children: [], data}}
  }
}

/** An extension for micromark. */
export function blocksDefinition(): Extension {
  return blockSyntax({name: 'blocksDefinition'}, [define])
}
