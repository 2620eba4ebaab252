/** Where a lexer puts its tokens. */
export interface Output {
  /** How many characters the current line has so far. */
  readonly column: number
  /** Add text with one of Pygments' short class names; `''` is plain text and `w` is whitespace. */
  add(type: string, text: string): void
  /** Add code in the language of that name, and say whether there is such a language. */
  embed(name: string, code: string): boolean
}

/** Adds all of the code to the output, in linear time. */
export type Lexer = (code: string, output: Output) => void

/** A class for a piece of text, or a lexer for it. */
export type Paint = string | Lexer

/**
 * A sticky pattern; how to paint the match, or each of the groups that make it up; and the states
 * to enter next, where `pop` leaves one.
 *
 * To keep time linear, a pattern that can read far must either match what it read, as an unclosed
 * string does, or be tried once a line, or have a bound on its length.
 */
export type Rule = [pattern: RegExp, paint: Paint | Paint[], ...moves: string[]]

export class Scanner {
  index = 0

  constructor(
    readonly code: string,
    readonly output: Output
  ) {}

  get done(): boolean {
    return this.index >= this.code.length
  }

  /** The next character; empty at the end. */
  get next(): string {
    return this.code.charAt(this.index)
  }

  /** Where the first of these characters is, or else the end of the code. */
  find(characters: string, from = this.index): number {
    let at = from
    while (at < this.code.length && !characters.includes(this.code.charAt(at))) at++
    return at
  }

  /** Paint and pass everything before an index. */
  takeTo(end: number, paint: Paint): void {
    const start = this.index
    this.index = Math.min(end, this.code.length)
    this.paint(this.code.slice(start, end), paint)
  }

  /** Paint and pass what precedes the first of these characters, if anything does. */
  takeUntil(characters: string, paint: Paint): boolean {
    const start = this.index
    this.takeTo(this.find(characters), paint)
    return this.index > start
  }

  /** Paint and pass this text, if it comes next. */
  takeText(text: string, paint: Paint): boolean {
    const isNext = this.code.startsWith(text, this.index)
    if (isNext) this.takeTo(this.index + text.length, paint)
    return isNext
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.index
    return pattern.test(this.code)
  }

  /** Paint and pass what a sticky pattern matches here, if it does. */
  take(pattern: RegExp, paint: Paint | Paint[]): boolean {
    if (!this.sees(pattern)) return false
    this.pass(pattern, paint)
    return true
  }

  /** Paint and pass what a pattern has just matched here. */
  pass(pattern: RegExp, paint: Paint | Paint[]): void {
    const start = this.index
    this.index = pattern.lastIndex

    if (typeof paint === 'object') {
      pattern.lastIndex = start
      const match = pattern.exec(this.code)
      for (let group = 0; group < paint.length; group++) {
        this.paint(match?.[group + 1], paint[group] as Paint)
      }
    } else {
      this.paint(this.code.slice(start, this.index), paint)
    }
  }

  private paint(text: string | undefined, paint: Paint): void {
    if (!text) return
    if (typeof paint === 'string') this.output.add(paint, text)
    else paint(text, this.output)
  }
}

const anyCharacter = /[\s\S]/uy

/** A lexer that starts in `root`, and takes the first rule of its state that matches. */
export function machine(states: {root: Rule[]} & Record<string, Rule[]>, unmatched = 'err'): Lexer {
  return (code, output) => {
    const scanner = new Scanner(code, output)
    const outer: Rule[][] = []
    let rules = states.root

    while (scanner.index < code.length) {
      const rule = firstMatch(rules, code, scanner.index)
      if (!rule) {
        scanner.take(anyCharacter, unmatched)
        continue
      }
      scanner.pass(rule[0], rule[1])
      for (let index = 2; index < rule.length; index++) {
        const move = rule[index] as string
        if (move !== 'pop') outer.push(rules)
        rules = (move === 'pop' ? outer.pop() : states[move]) ?? states.root
      }
    }
  }
}

function firstMatch(rules: Rule[], code: string, index: number): Rule | undefined {
  for (let at = 0, count = rules.length; at < count; at++) {
    const pattern = (rules[at] as Rule)[0]
    pattern.lastIndex = index
    if (pattern.test(code)) return rules[at]
  }
  return undefined
}

/** Paints a word with the class that lists it, or else as `otherwise`. */
export function byWord(lists: Record<string, string>, otherwise: Paint, anyCase = false): Lexer {
  let types: Map<string, string> | undefined
  return (word, output) => {
    types ??= new Map(
      Object.entries(lists).flatMap(([type, list]) => list.split(/\s+/).map((each) => [each, type]))
    )
    const paint = types.get(anyCase ? word.toLowerCase() : word) ?? otherwise
    if (typeof paint === 'string') output.add(paint, word)
    else paint(word, output)
  }
}

export const whitespace: Rule = [/\s+/y, 'w']
export const blockComment = /\/\*[\s\S]*?(?:\*\/|$)/y
/** Strings with backslash escapes, which end with the code if they are not closed. */
export const doubleQuoted = /"(?:[^"\\]|\\[\s\S])*"?/y
export const singleQuoted = /'(?:[^'\\]|\\[\s\S])*'?/y
