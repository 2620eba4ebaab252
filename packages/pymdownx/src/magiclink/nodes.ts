import type {LeafMatch, LeafText} from '@pymd/util'
import {decodeReferences} from '@pymd/util'
import type {Target} from './target.js'

export interface Magiclink {
  /** As written. */
  source: string
  /** Set for a shorthand. */
  target?: Target
}

declare module 'mdast' {
  interface LinkData {
    magiclink?: Magiclink
  }
}

/** A range as a link whose text is what was written. */
export function linkMatch(
  scan: LeafText,
  [start, end]: [number, number],
  url: string,
  target?: Target
): LeafMatch {
  return {
    end,
    build() {
      const source = scan.source(start, end)
      const text = scan.place({type: 'text', value: decodeReferences(source)}, start, end)
      const magiclink = target ? {source, target} : {source}
      // Plugins that edit prose know a bare URL by its length, which a character reference changes.
      const shown = text.value !== source && {hChildren: [{type: text.type, value: text.value}]}
      return {type: 'link', title: null, url, children: [text], data: {magiclink, ...shown}}
    }
  }
}

export const alphanumerics = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'
