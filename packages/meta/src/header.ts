import {describeValue} from '@pymd/util'
import type {Literal} from 'mdast'

/** A document's header. */
export interface Meta extends Literal {
  type: 'meta'
  /** Always empty, which is what `remark-rehype` renders. */
  value: ''
  values: Record<string, string[]>
  /** Whether the header opens with `---`. */
  fenced: boolean
  /** The header's lines as typed. They are written back as long as they say what the node says. */
  source?: string
}

declare module 'mdast' {
  interface RootContentMap {
    meta: Meta
  }
  interface FrontmatterContentMap {
    meta: Meta
  }
}

const keyLine = /^ {0,3}([\w-]+):(.*)$/s
const continuation = /^(?: {4}| *\t)/
const closer = /^(?:---|\.\.\.)/

/** Reads a header line by line. */
export class HeaderReader {
  /** The length of the lines that belong to the header, joined by one character each. */
  length = 0
  lineCount = 0
  fenced = false
  /** Whether a blank line follows the header. */
  endsAtBlank = false
  private readonly lines: string[] = []
  private readonly values = new Map<string, string[]>()
  private current: string[] | undefined

  get hasKeys(): boolean {
    return this.values.size > 0
  }

  /** Take a line, and say whether the header may go on. */
  read(line: string): boolean {
    if (line.trim() === '') {
      this.endsAtBlank = true
      return false
    }

    const opens = this.lineCount === 0 && line.startsWith('---')
    const closes = this.lineCount > 0 && closer.test(line)
    if (!opens && !closes && !this.readValue(line)) return false
    this.fenced ||= opens
    this.lines.push(line)
    this.length += line.length + (this.lineCount++ > 0 ? 1 : 0)
    return !closes
  }

  toNode(): Meta {
    // `fromEntries` makes even `__proto__` a plain key.
    const values = Object.fromEntries(this.values)
    return {type: 'meta', value: '', values, fenced: this.fenced, source: this.lines.join('\n')}
  }

  private readValue(line: string): boolean {
    const [, name, value = line] = keyLine.exec(line) ?? []
    if (name) {
      const key = name.toLowerCase()
      this.current = this.values.get(key) ?? []
      this.values.set(key, this.current)
    } else if (!continuation.test(line)) {
      return false
    }
    this.current?.push(value.trim())
    return this.current !== undefined
  }
}

/** Give a reader the lines at the start of a text, and get the offset after those it took. */
export function readHeader(text: string, reader: HeaderReader, from = 0): number {
  const nextLine = /([^\r\n]*)(?:\r\n?|\n)?/y
  let offset = from
  for (let goesOn = true; goesOn && offset < text.length; ) {
    nextLine.lastIndex = offset
    const before = reader.lineCount
    goesOn = reader.read(nextLine.exec(text)?.[1] ?? '')
    if (reader.lineCount > before || reader.endsAtBlank) offset = nextLine.lastIndex
  }
  return offset
}

export interface ParsedMeta {
  /** Empty if there is no header. */
  values: Record<string, string[]>
  /** Where the body starts: after the header and the blank line or closer that ends it. */
  offset: number
}

/** Read the header of a text, without a processor. */
export function parseMeta(text: string): ParsedMeta {
  if (typeof text !== 'string') {
    throw new TypeError(`parseMeta: expected a string, not ${describeValue(text)}`)
  }
  const start = text.startsWith('\uFEFF') ? 1 : 0
  const reader = new HeaderReader()
  const offset = readHeader(text, reader, start)
  return {values: reader.toNode().values, offset: reader.hasKeys ? offset : start}
}
