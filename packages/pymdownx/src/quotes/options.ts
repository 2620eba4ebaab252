import {type About, is, type Schema} from '@pymd/util'
import {detailsMarkup} from '../details/nodes.js'

export interface Options {
  /** Whether a quote that starts with `[!note]` is a call-out (default: `false`). */
  callouts?: boolean | undefined
}

export const schema: Schema<Options> = {callouts: is.boolean}

export const about: About = {markup: {...detailsMarkup, div: []}}
