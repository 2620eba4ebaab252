import {is, type Schema} from '@pymd/util'

export interface Options {
  /** What comes before the language in the class of `<code>` (default: `'language-'`). */
  langPrefix?: string | undefined
}

export const defaults = {langPrefix: 'language-'}

export const schema: Schema<Options> = {langPrefix: is.string}
