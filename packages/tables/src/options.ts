import {type About, is, type Schema} from '@pymd/util'

export interface Options {
  /** Whether to align cells with `align`, and not with `style` (default: `false`). */
  useAlignAttribute?: boolean | undefined
}

export const schema: Schema<Options> = {useAlignAttribute: is.boolean}

export const about: About = {
  markup: {table: [], tbody: [], td: ['align', 'style'], th: ['align', 'style'], thead: [], tr: []}
}
