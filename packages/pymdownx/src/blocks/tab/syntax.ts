import {is} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {tabNode, tabTitleNode} from '../../tabs/nodes.js'
import type {BlockKind} from '../core/kind.js'
import {blockSyntax} from '../core/syntax.js'

const tab: BlockKind = {
  name: 'tab',
  options: {new: is.boolean, select: is.boolean},
  create({argument, options, attributes}) {
    if (!argument) return undefined
    const node = tabNode(options.select === true, options.new === true)
    if (attributes.length > 0) node.setAttributes = attributes
    return {node, title: tabTitleNode()}
  }
}

/** An extension for micromark. */
export function blocksTab(): Extension {
  return blockSyntax({name: 'blocksTab'}, [tab])
}
