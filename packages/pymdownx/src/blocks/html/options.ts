import {is, type Schema} from '@pymd/util'
import type {ContentMode} from '../core/kind.js'
import {isEntry} from '../core/types.js'

export interface Options {
  /** How the content of these elements is read, unless a block says so itself. */
  custom?: ReadonlyArray<{tag: string; mode?: ContentMode | 'auto'}> | undefined
}

export const modes = ['auto', 'block', 'inline', 'raw', 'html']

export const schema: Schema<Options> = {
  custom: is.listOf(isEntry('tag', {tag: is.string, mode: is.oneOf(...modes)}))
}
