import type {About, Schema} from '@pymd/util'
import {type BlockType, isBlockTypes} from '../core/types.js'

export interface Options {
  /** The types that are blocks of their own, such as `/// note`. They replace the default ones. */
  types?: readonly BlockType[] | undefined
}

export const defaultTypes = 'note attention caution danger error tip hint warning important'.split(
  ' '
)

export const schema: Schema<Options> = {types: isBlockTypes}

export const about: About = {markup: {div: []}}
