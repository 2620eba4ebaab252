import {type About, is, type Schema} from '@pymd/util'

export interface Options {
  /** Whether a title in bold loses the period at its end (default: `true`). */
  stripPeriod?: boolean | undefined
}

export const schema: Schema<Options> = {stripPeriod: is.boolean}

export const about: About = {markup: {div: [], details: ['open'], summary: []}}
