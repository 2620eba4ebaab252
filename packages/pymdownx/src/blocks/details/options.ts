import type {About, Schema} from '@pymd/util'
import {detailsMarkup} from '../../details/nodes.js'
import {type BlockType, isBlockTypes} from '../core/types.js'

export interface Options {
  /** The types that are blocks of their own (default: none). */
  types?: readonly BlockType[] | undefined
}

export const schema: Schema<Options> = {types: isBlockTypes}

export const about: About = {markup: detailsMarkup}
