import {is, type Schema} from '@pymd/util'
import {Allowance} from './fallback/allowance.js'
import {classify} from './fallback/classify.js'
import {findLanguage, grammarFor} from './fallback/grammars.js'
import {readRuns} from './fallback/scopes.js'
import type {Language} from './languages.js'
import {lexers} from './lexers/index.js'
import type {Output} from './lexers/scanner.js'

/** A piece of one line. */
export interface Token {
  /** Pygments' short class name, such as `k`; empty for plain text. */
  type: string
  value: string
}

/** The options that all of Pygments' lexers take, and PHP's `startinline`. */
export interface LexerOptions {
  /** Drop empty lines at the start and the end (default: `true`). */
  stripnl?: boolean
  /** Drop all whitespace at the start and the end (default: `false`). */
  stripall?: boolean
  /** Turn tabs into spaces, with a stop every so many columns (default: `0`, keep them). */
  tabsize?: number
  /** The formatter ends every line, so both values mean the same. */
  ensurenl?: boolean
  /** Read PHP from the start, and not only after `<?php` (default: `false`). */
  startinline?: boolean
}

export const lexerSchema: Schema<LexerOptions> = {
  stripnl: is.boolean,
  stripall: is.boolean,
  tabsize: is.integer(0, 16),
  ensurenl: is.boolean,
  startinline: is.boolean
}

/** Beyond this, one long string could overflow the stack of the engine for regular expressions. */
export const maxCodeLength = 1_000_000

/** Markdown holds HTTP, which holds Markdown, and so on. */
const maxEmbedDepth = 3

const phpSection = /(<\?[\s\S]*?(?:\?>|$))/

/**
 * Split code into lines of tokens. Without a language that we can read, it is all plain text.
 * Calls that share an `allowance` share the bounds on highlight.js' work.
 */
export function tokenize(
  source: string,
  language?: Language,
  options: LexerOptions = {},
  allowance: Allowance = new Allowance()
): Token[][] {
  const code = prepare(source, options)
  const output = new TokenLines(allowance)
  if (!language || code.length > maxCodeLength) output.add('', code)
  else if (language.name !== 'php' || options.startinline) output.read(language, code)
  else {
    for (const [index, part] of code.split(phpSection).entries()) {
      if (index % 2 === 0) output.add('x', part)
      else output.read(language, part)
    }
  }
  return output.lines
}

/** Whether `tokenize` can tell the tokens of a language apart. */
export function canRead(language: Language): boolean {
  return Object.hasOwn(lexers, language.name) || grammarFor(language) !== undefined
}

class TokenLines implements Output {
  private line: Token[] = []
  private last: Token | undefined
  private depth = 0
  readonly lines = [this.line]
  column = 0

  constructor(private readonly allowance: Allowance) {}

  add(type: string, text: string): void {
    let start = 0
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', start)) {
      this.addToLine(type, text.slice(start, end))
      this.line = []
      this.last = undefined
      this.lines.push(this.line)
      this.column = 0
      start = end + 1
    }
    this.addToLine(type, start === 0 ? text : text.slice(start))
  }

  embed(name: string, code: string): boolean {
    const language = findLanguage(name)
    if (!language || this.depth === maxEmbedDepth) return false
    this.depth++
    this.read(language, code)
    this.depth--
    return true
  }

  read(language: Language, code: string): void {
    const lexer = Object.hasOwn(lexers, language.name) && lexers[language.name]
    const grammar = !lexer && grammarFor(language)
    if (lexer) lexer(code, this)
    else if (!grammar) this.add('', code)
    else for (const run of readRuns(code, grammar, this.allowance)) classify(run, this)
  }

  private addToLine(type: string, value: string): void {
    if (!value) return
    this.column += value.length
    if (this.last?.type === type) {
      this.last.value += value
    } else {
      this.last = {type, value}
      this.line.push(this.last)
    }
  }
}

/** The code as the options want it, without the line ending of its last line. */
function prepare(source: string, {stripnl = true, stripall, tabsize}: LexerOptions): string {
  let code = source.replace(/\r\n?/g, '\n')
  if (stripall) code = code.trim()
  else if (stripnl) code = trimNewlines(code)
  else if (code.endsWith('\n')) code = code.slice(0, -1)
  return tabsize ? expandTabs(code, tabsize) : code
}

function expandTabs(code: string, size: number): string {
  return code.replace(/([^\t\n]*)(\t?)/g, (_, text: string, tab: string) =>
    tab ? text + ' '.repeat(size - (text.length % size)) : text
  )
}

/** Text without line endings at its start and its end. */
export function trimNewlines(text: string): string {
  let end = text.length
  while (text[end - 1] === '\n') end--
  return text.slice(0, end).replace(/^\n+/, '')
}
