import {BudgetError, spend, spendText} from '../runtime/budget.js'
import {toText} from '../runtime/print.js'
import type {Output, Scope, Statement, Template} from '../runtime/scope.js'
import {Undefined} from '../runtime/values.js'
import {readTuple} from './expressions.js'
import type {Part} from './scan.js'
import type {Tokens} from './tokens.js'

/** Reads a tag from after its name. It reads the tag whole before it asks for a body. */
export type TagReader = (tokens: Tokens, parser: Parser, tag: Tag) => Statement

export interface Tag {
  /** Do this tag's own work. If that fails, it is reported, and the result is `undefined`. */
  attempt<Result>(scope: Scope, work: () => Result): Result | undefined
  /** Print what `work` gives, or else the tag as it is written. */
  print(scope: Scope, output: Output, work: () => string): undefined
}

const maxDepth = 100

/** Reads the parts of a template. A tag with a mistake is reported, and stays text. */
export class Parser {
  private index = 0
  private depth = 0

  constructor(
    readonly template: Template,
    private readonly parts: Part[],
    private readonly readers: ReadonlyMap<string, TagReader>,
    private readonly report: (offset: number, error: unknown) => void
  ) {}

  /** The statements up to one of these tags, which is given too. The last one closes the block. */
  body(...ends: string[]): {body: Statement; end: string; tokens: Tokens | undefined; tag: Tag} {
    const opening = this.parts[this.index - 1]
    // Jinja allows Python's colon.
    opening?.tokens.skip(':')
    opening?.tokens.end()
    const statements: Statement[] = []
    let closing: Part | undefined
    this.depth++
    while (!closing && this.index < this.parts.length) {
      const part = this.parts[this.index++] as Part
      if (part.type === 'block' && ends.some((end) => part.tokens.has(end))) closing = part
      else statements.push(this.statement(part))
    }
    this.depth--
    if (opening && !closing)
      this.report(opening.start, new SyntaxError(`\`${ends.at(-1)}\` is missing`))

    const body: Statement = (scope, output) => {
      spend(1 + statements.length)
      for (const statement of statements) {
        const signal = statement(scope, output)
        if (signal) return signal
      }
      return undefined
    }
    const end = closing?.tokens.take('name') ?? ''
    return {body, end, tokens: closing?.tokens, tag: this.tagOf(closing ?? (opening as Part))}
  }

  /** Read the rest of a tag such as `elif`. If that fails, it is reported, and skipped. */
  tolerate<Result>(read: () => Result): Result | undefined {
    const {start, tokens} = this.parts[this.index - 1] as Part
    try {
      const result = read()
      tokens.skip(':')
      tokens.end()
      return result
    } catch (error) {
      this.fail(start, error)
      tokens.drop()
      return undefined
    }
  }

  private statement(part: Part): Statement {
    const asText: Statement = (_, output) => this.write(output, part)
    if (part.type === 'text') return asText
    const {tokens} = part
    const tag = this.tagOf(part)
    try {
      if (this.depth > maxDepth) throw new SyntaxError(`blocks nest more than ${maxDepth} deep`)
      const statement = part.type === 'variable' ? printing(tokens, tag) : this.block(tokens, tag)
      tokens.end()
      return statement
    } catch (error) {
      this.fail(part.start, error)
      return asText
    }
  }

  private block(tokens: Tokens, tag: Tag): Statement {
    const name = tokens.take('name')
    if (name === 'print') return printing(tokens, tag)
    const read = this.readers.get(name)
    if (!read) throw new SyntaxError(`the tag \`${name}\` is not known here`)
    return read(tokens, this, tag)
  }

  private fail(offset: number, error: unknown): void {
    if (error instanceof BudgetError) throw error
    this.report(offset, error)
  }

  private tagOf(part: Part): Tag {
    const attempt: Tag['attempt'] = ({run}, work) => run.attempt(this.template, part.start, work)
    return {
      attempt,
      print: (scope, output, work) => {
        const text = attempt(scope, work)
        if (text === undefined) return this.write(output, part)
        spendText(text.length)
        output.push({text})
        return undefined
      }
    }
  }

  private write(output: Output, {start, end}: Part): undefined {
    const {name, source} = this.template
    spendText(end - start)
    output.push({text: source.slice(start, end), offset: name === undefined ? start : undefined})
  }
}

function printing(tokens: Tokens, tag: Tag): Statement {
  const expression = readTuple(tokens)
  return (scope, output) =>
    tag.print(scope, output, () => {
      const value = expression(scope)
      const text = toText(value)
      if (value instanceof Undefined && value.text) scope.run.noteUndefined(value)
      return text
    })
}
