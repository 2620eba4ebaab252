import {Cursor} from '@pymd/util'

/** What names the language of inline code. */
export interface Shebang {
  marker: string
  /** May be empty. */
  lang: string
}

declare module 'mdast' {
  interface InlineCodeData {
    /** The `#!python` or `:::python` before the code. It is not in `value`. */
    shebang?: Shebang | undefined
  }
}

/** Take the shebang off the content of a code span. A space before it makes it a part of the code. */
export function readShebang(content: string): {shebang: Shebang; code: string} | undefined {
  if (!content.startsWith('#!') && !content.startsWith(':::')) return undefined
  const cursor = new Cursor(content)
  const marker = cursor.skip('#!') ? '#!' : cursor.take(/:+/y)
  const lang = cursor.take(/[\w#.+\-\xc0-\u1fff]+/y)
  if (!cursor.take(/\s/y) || !cursor.next) return undefined
  return {shebang: {marker, lang}, code: cursor.rest.trim()}
}
