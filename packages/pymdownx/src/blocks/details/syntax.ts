import {is} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {detailsNode, summaryNode} from '../../details/nodes.js'
import type {GivenBlock} from '../core/kind.js'
import {blockSyntax} from '../core/syntax.js'
import {typedKinds} from '../core/types.js'
import type {Options} from './options.js'

/** An extension for micromark. */
export function blocksDetails(options?: Readonly<Options> | null): Extension {
  const family = {
    name: 'details',
    options: {open: is.boolean},
    create: (classes: string[], given: GivenBlock) =>
      detailsNode(classes, given.options.open === true),
    createTitle: summaryNode
  }
  return blockSyntax({name: 'blocksDetails'}, typedKinds(family, options?.types ?? []))
}
