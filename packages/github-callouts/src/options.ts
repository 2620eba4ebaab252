import type {About, Schema} from '@pymd/util'

/** There are none. */
export type Options = Record<never, never>

export const schema: Schema<Options> = {}

export const about: About = {markup: {div: []}}
