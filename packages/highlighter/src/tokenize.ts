import {is, type Schema} from '@pymd/util'
import {grammarFor} from './fallback/grammars.js'
import {type Run, readRuns, type Scope} from './fallback/scopes.js'
import {commonPlain, commonScopes, type Profile, profiles} from './fallback/token-types.js'
import type {Language} from './languages.js'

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
  /** PHP is highlighted with or without `<?php`, so both values mean the same. */
  startinline?: boolean
}

export const lexerSchema: Schema<LexerOptions> = {
  stripnl: is.boolean,
  stripall: is.boolean,
  tabsize: is.integer(0, 32),
  ensurenl: is.boolean,
  startinline: is.boolean
}

/** Split code into lines of tokens. Without a language that we can read, it is all plain text. */
export function tokenize(source: string, given?: Language, options: LexerOptions = {}): Token[][] {
  const code = prepare(source, options)
  const language = given && grammarFor(given)
  let line: Token[] = []
  const lines = [line]

  const add = ({type, value: text}: Token): void => {
    for (const [index, value] of text.split('\n').entries()) {
      if (index > 0) {
        line = []
        lines.push(line)
      }
      const last = line.at(-1)
      if (last?.type === type) last.value += value
      else if (value) line.push({type, value})
    }
  }

  if (!language || language === 'plaintext') add({type: '', value: code})
  else for (const run of readRuns(code, language)) for (const token of classify(run)) add(token)

  if (language === 'python' || language === 'python-repl') lines.forEach(markModules)
  return lines
}

/** The code as the options want it, without the line ending of its last line. */
function prepare(source: string, {stripnl = true, stripall, tabsize}: LexerOptions): string {
  let code = source.replace(/\r\n?/g, '\n')
  if (stripall) code = code.trim()
  else if (stripnl) code = trimNewlines(code)
  else if (code.endsWith('\n')) code = code.slice(0, -1)
  return tabsize
    ? code.replace(/([^\t\n]*)(\t|\n|$)/g, (all, text: string, end: string) =>
        end === '\t' ? text + ' '.repeat(tabsize - (text.length % tabsize)) : all
      )
    : code
}

/** Text without line endings at its start and its end. */
export function trimNewlines(text: string): string {
  let end = text.length
  while (text[end - 1] === '\n') end--
  return text.slice(0, end).replace(/^\n+/, '')
}

function* classify({text, scope}: Run): Generator<Token> {
  const profile = profiles[scope.language] ?? {}
  const type = scopeType(scope.name, profile)
  if (type !== undefined) {
    const isWord = !/^(string|comment|attr|property|title\.function)$/.test(scope.name)
    yield {type: (isWord && wordType(text, profile)) || refine(type, scope), value: text}
    return
  }

  const [name, operator, punctuation] = profile.plain ?? commonPlain
  const pieces = /([\p{L}\p{M}\p{N}_$]+)|([-+*/%=<>!&|^~?@.]+)|(\s+)|./gsu
  for (const {0: value, 1: word, 2: sign, 3: space, index} of text.matchAll(pieces)) {
    if (word && profile.assigned && text[index + word.length] === '=' && text[index - 1] !== '-') {
      yield {type: profile.assigned, value}
    } else if (word) yield {type: wordType(word, profile) ?? name, value}
    else if (sign) yield {type: operator, value}
    else yield {type: space ? '' : punctuation, value}
  }
}

/** The class of a scope such as `title.function`, or else of `title`. */
function scopeType(name: string, profile: Profile): string | undefined {
  const type = profile.scopes?.[name] ?? commonScopes[name]
  const dot = name.lastIndexOf('.')
  return type ?? (dot === -1 ? undefined : scopeType(name.slice(0, dot), profile))
}

function wordType(word: string, profile: Profile): string | undefined {
  return profile.words?.find(([pattern]) => pattern.test(word))?.[1]
}

/** Pygments tells kinds of strings, numbers and comments apart by how they start. */
function refine(type: string, {opening, language}: Scope): string {
  if (type === 's2') {
    if (language === 'python' && /^("""|''')/.test(opening)) return 'sd'
    if (/^[a-z]{0,2}'/i.test(opening)) return 's1'
    if (opening.startsWith('`')) return 'sb'
  } else if (type === 'mi') {
    if (/^0x/i.test(opening)) return 'mh'
    if (opening.includes('.')) return 'mf'
  } else if (type === 'c1' && opening.startsWith('/*')) {
    return language === 'php' && opening.startsWith('/**') ? 'sd' : 'cm'
  } else if (type === 'l' && /^["']/.test(opening)) {
    return 's'
  }
  return type
}

/** In Python, the names after `from`, or else after `import`, are modules. */
function markModules(line: Token[]): void {
  const start = line.findIndex((token) => token.type !== '' && token.type !== 'gp')
  if (line[start]?.type !== 'kn') return

  for (const token of line.slice(start + 1)) {
    if (token.type === 'kn') return
    if (token.type === 'n' || token.value === '.') token.type = 'nn'
  }
}
