import {Cursor, parseLineList} from '@pymd/util'

/** What the first line of an indented block says. */
export interface Header {
  lang: string
  /** Whether it starts with `#!`, which asks for line numbers. */
  shebang: boolean
  hlLines: number[]
  /** The block without the line, or with it if it has a path and so is part of the code. */
  code: string
}

/** Read a first line such as `:::python hl_lines="1 3"`, `#!python` or `#!/usr/bin/env python`. */
export function readHeader(code: string): Header | undefined {
  const [firstLine = ''] = code.split('\n', 1)
  const cursor = new Cursor(firstLine)
  const shebang = cursor.skip('#!')
  if (!shebang && cursor.take(/:+/y).length < 2) return undefined

  const hasPath = skipPath(cursor)
  const lang = takeWord(cursor, '#.+-').toLowerCase()
  cursor.take(/\s+/y)
  const lines = cursor.skip('hl_lines=') ? cursor.quoted() : undefined
  return {
    lang,
    shebang,
    hlLines: parseLineList(lines ?? ''),
    code: hasPath ? code : code.slice(firstLine.length)
  }
}

/** Pass what leads to an interpreter's name: `/bin/`, `/usr/bin/env ` or only a space. */
function skipPath(cursor: Cursor): boolean {
  const start = cursor.index
  let end = start
  while (cursor.skip('/')) {
    end = cursor.index
    if (!takeWord(cursor)) break
  }
  const endsInSpace = (cursor.index === start || cursor.index > end) && cursor.skip(' ')
  if (!endsInSpace) cursor.index = end
  return cursor.index > start
}

/** Pass letters and digits of any script, underscores and these signs. */
function takeWord(cursor: Cursor, signs = ''): string {
  const start = cursor.index
  while (cursor.take(/[\p{L}\p{N}_]+/uy) || [...signs].some((sign) => cursor.skip(sign)));
  return cursor.text.slice(start, cursor.index)
}
