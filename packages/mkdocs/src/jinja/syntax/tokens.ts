import {matchAt} from '@pymd/util'

export interface Token {
  type: 'name' | 'number' | 'string' | 'sign'
  text: string
}

const patterns = [
  ['name', /[\p{ID_Start}_]\p{ID_Continue}*/uy],
  ['number', /0[box][\da-f_]+|(?<!\.)\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?|\d[\d_]*/iy],
  ['sign', /\*\*|\/\/|[=!<>]=|[-+*/%~<>=.,:;|()[\]{}]/y]
] as const

/** The token at an offset. A string's text still has its quotes. */
export function tokenAt(source: string, at: number): Token {
  const quote = source.charAt(at)
  if (quote === '"' || quote === "'") {
    let end = at + 1
    while (end < source.length && source[end] !== quote) end += source[end] === '\\' ? 2 : 1
    if (end < source.length) return {type: 'string', text: source.slice(at, end + 1)}
    throw new SyntaxError('a string is not closed')
  }
  for (const [type, pattern] of patterns) {
    const text = matchAt(pattern, source, at)?.[0]
    if (text) return {type, text}
  }
  throw new SyntaxError(quote ? `\`${quote}\` cannot stand in a tag` : 'a tag is not closed')
}

const escapes: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  '\n': '',
  '\\': '\\',
  '"': '"',
  "'": "'"
}

/** The value of a string. As in Python, an unknown escape keeps its backslash. */
export function readString(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs, (all, code: string) =>
      code.length > 1
        ? String.fromCodePoint(Number.parseInt(code.slice(1), 16))
        : (escapes[code] ?? all)
    )
}

/** The tokens of one tag. */
export class Tokens {
  private index = 0

  constructor(private readonly all: Token[]) {}

  peek(ahead = 0): Token | undefined {
    return this.all[this.index + ahead]
  }

  /** Whether these words and signs come next. A string never is one, as it has its quotes. */
  has(...texts: string[]): boolean {
    return texts.every((text, ahead) => this.peek(ahead)?.text === text)
  }

  skip(...texts: string[]): boolean {
    const isThere = this.has(...texts)
    if (isThere) this.index += texts.length
    return isThere
  }

  expect(text: string): void {
    if (!this.skip(text)) this.fail(`\`${text}\``)
  }

  take(type: Token['type']): string {
    const token = this.peek()
    if (token?.type !== type) return this.fail(`a ${type}`)
    this.index++
    return token.text
  }

  /** Read items between commas, up to and with a closing bracket. */
  list<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = []
    while (!this.skip(close)) {
      items.push(read())
      if (!this.has(close)) this.expect(',')
    }
    return items
  }

  drop(): void {
    this.index = this.all.length
  }

  end(): void {
    if (this.peek()) this.fail('the end of the tag')
  }

  fail(wanted: string): never {
    const found = this.peek() ? `\`${this.peek()?.text.slice(0, 40)}\`` : 'the end of the tag'
    throw new SyntaxError(`${wanted} is wanted, not ${found}`)
  }
}
