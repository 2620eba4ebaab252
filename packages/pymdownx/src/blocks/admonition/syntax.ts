import {admonitionNode, admonitionTitleNode} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {blockSyntax} from '../core/syntax.js'
import {typedKinds} from '../core/types.js'
import {defaultTypes, type Options} from './options.js'

/** An extension for micromark. */
export function blocksAdmonition(options?: Readonly<Options> | null): Extension {
  const family = {
    name: 'admonition',
    create: (classes: string[]) => admonitionNode(classes.filter((name) => name !== 'admonition')),
    createTitle: admonitionTitleNode
  }
  return blockSyntax({name: 'blocksAdmonition'}, typedKinds(family, options?.types ?? defaultTypes))
}
