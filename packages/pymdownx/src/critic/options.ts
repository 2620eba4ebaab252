import {type About, is, type Schema} from '@pymd/util'

export interface Options {
  /** Show the changes, or give the text with or without them (default: `'view'`). */
  mode?: 'view' | 'accept' | 'reject' | undefined
  /** Has no effect, as in the reference. */
  rawView?: boolean | undefined
}

export const schema: Schema<Options> = {
  mode: is.oneOf('view', 'accept', 'reject'),
  rawView: is.boolean
}

export const about: About = {markup: {del: [], ins: [], mark: [], span: []}}
