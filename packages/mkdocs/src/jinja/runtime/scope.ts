import {type Caller, Undefined, type Value} from './values.js'

/** Draws a part of a template. `break` and `continue` are handed up to their loop. */
export type Statement = (scope: Scope, output: Output) => 'break' | 'continue' | undefined
export type Expression = (scope: Scope) => Value

/** Rendered text. A piece with an `offset` is text of the page itself, as it stands there. */
export type Output = Array<{text: string; offset?: number | undefined}>

export interface Template {
  /** The page itself has none. */
  name: string | undefined
  source: string
  body: Statement
  blocks: Map<string, Statement>
}

type Library = Caller['run']

/** What all scopes of one rendering share. */
export interface Run extends Library {
  readonly undefinedMode: Undefined['mode']
  /** What every template sees, also one that is imported. */
  readonly globals: (name: string) => Value | undefined
  /** The template of this name, if there is one. */
  load(name: string): Template | undefined
  /** Do the work of a tag. A mistake in it is reported there, and gives `undefined`. */
  attempt<Result>(template: Template, offset: number, work: () => Result): Result | undefined
  /** Tell of a variable that is printed although it is not there. */
  noteUndefined(value: Undefined): void
}

export class Scope implements Caller {
  readonly names = new Map<string, Value>()
  /** Where a template stands in a chain of `extends`: each block's bodies, the nearest first. */
  blocks: Map<string, Statement[]>
  /** The template that this scope's one extends. */
  parent: Template | undefined

  constructor(
    readonly run: Run,
    private readonly outer: Scope | ((name: string) => Value | undefined)
  ) {
    this.blocks = outer instanceof Scope ? outer.blocks : new Map()
  }

  inner(): Scope {
    return new Scope(this.run, this)
  }

  get(name: string): Value {
    const {names, outer} = this
    if (names.has(name)) return names.get(name) as Value
    const value = outer instanceof Scope ? outer.get(name) : outer(name)
    return value === undefined ? this.missing(`\`${name}\` is not defined`, name) : value
  }

  missing(reason: string, shown = `undefined value printed: ${reason}`): Undefined {
    return new Undefined(reason, `{{ ${shown} }}`, this.run.undefinedMode)
  }
}

/** The text that a part of a template gives. */
export function capture(body: Statement, scope: Scope): string {
  const output: Output = []
  body(scope, output)
  let text = ''
  for (const piece of output) text += piece.text
  return text
}
