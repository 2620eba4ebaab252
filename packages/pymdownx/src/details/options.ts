import type {About, Schema} from '@pymd/util'
import {detailsMarkup} from './nodes.js'

/** There are none. */
export type Options = Record<never, never>

export const schema: Schema<Options> = {}

export const about: About = {markup: detailsMarkup}
