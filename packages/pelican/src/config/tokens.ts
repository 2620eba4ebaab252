import {Cursor} from '@pymd/util'

/** A piece of Python. A `group` is a pair of brackets, and its `text` is the opening one. */
export interface Token {
  kind: 'word' | 'number' | 'string' | 'mark' | 'group'
  text: string
  inner: Token[]
}

export interface Statement {
  line: number
  indent: number
  tokens: Token[]
}

const kinds = [
  ['string', /[bfru]{0,2}(?:("""|''')(?:\\.|[^\\])*?\1|(?!"""|''')(["'])(?:\\.|[^\\\n])*?\2)/isy],
  ['number', /\.?\d[\w.]*/y],
  ['word', /[\p{L}_][\p{L}\p{N}_]*/uy],
  ['group', /[([{]/y],
  ['mark', /(?:\*\*|\/\/|[-+*/%&|^<>!=:])=|\*\*|[^"']/sy]
] as const

/** Split Python into statements. Unpaired quotes or brackets throw an error with a `line`. */
export function readStatements(source: string): Statement[] {
  const cursor = new Cursor(source)
  const statements: Statement[] = []
  const open: Token[] = []
  let current: Statement | undefined
  let line = 1
  let indent = cursor.take(/[ \t]*/y).length
  const fail = (reason: string, at = line): never => {
    throw Object.assign(new Error(reason), {line: at})
  }

  while (cursor.next) {
    if (cursor.take(/[ \t\f]+|#.*/y)) continue
    const gap = cursor.take(/\\?\n[ \t]*|;/y)
    if (gap) {
      if (gap !== ';') line++
      if (open.length > 0 || gap[0] === '\\') continue
      current = undefined
      if (gap !== ';') indent = gap.length - 1
    } else if (cursor.take(/[)\]}]/y)) {
      if (!open.pop()) fail('A bracket closes nothing')
    } else {
      const token = takeToken(cursor) ?? fail('A string is not closed')
      if (!current) {
        current = {line, indent, tokens: []}
        statements.push(current)
      }
      const list = open.at(-1)?.inner ?? current.tokens
      list.push(token)
      if (token.kind === 'group') open.push(token)
      line += token.text.split('\n').length - 1
    }
  }
  return open.length > 0 ? fail('A bracket is not closed', current?.line) : statements
}

function takeToken(cursor: Cursor): Token | undefined {
  for (const [kind, pattern] of kinds) {
    const text = cursor.take(pattern)
    if (text) return {kind, text, inner: []}
  }
  return undefined
}

/** The runs of tokens between the marks of one kind. */
export function splitAt(mark: string, tokens: Token[]): Token[][] {
  const runs: Token[][] = [[]]
  for (const token of tokens) {
    if (token.text === mark) runs.push([])
    else runs.at(-1)?.push(token)
  }
  return runs
}
