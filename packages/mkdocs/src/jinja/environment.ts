import {filters, globals, tests} from './library/index.js'
import {BudgetError, spend, withBudget} from './runtime/budget.js'
import {table} from './runtime/calls.js'
import {type Output, type Run, Scope, type Template} from './runtime/scope.js'
import {
  type Callable,
  type Dict,
  MissingError,
  type Undefined,
  type Value
} from './runtime/values.js'
import {controlTags} from './syntax/control-tags.js'
import {loopTags} from './syntax/loop-tags.js'
import {macroTags} from './syntax/macro-tags.js'
import {Parser} from './syntax/parser.js'
import {drawing, reuseTags} from './syntax/reuse-tags.js'
import {defaultSyntax, type Syntax, scan} from './syntax/scan.js'

export interface Settings {
  syntax?: Syntax
  undefinedMode: Undefined['mode']
  /** The variables of a template, and of those that it includes. */
  variables(name: string): Value | undefined
  globals?: ReadonlyMap<Value, Value>
  filters?: ReadonlyMap<Value, Value>
  /** The text of the template with this name, if there is one. */
  read?(name: string): string | undefined
}

export interface Mistake {
  /** `missing` is a macro, a filter or a variable in use; `undefined` a variable that is only printed. */
  kind: 'syntax' | 'missing' | 'undefined' | 'limit' | 'other'
  /** The cause, with its place if that is in another template. */
  reason: string
  /** Where it is in the rendered template, or where that leads to it. */
  offset: number
}

const tags = table({...controlTags, ...loopTags, ...macroTags, ...reuseTags})
const maxDepth = 100

/**
 * Render a template. A tag that fails stays as it is written, and the rest is rendered. Past the
 * budget, the whole stays as it is.
 */
export function render(source: string, settings: Settings): {output: Output; mistakes: Mistake[]} {
  const run = new Rendering(settings)
  const output: Output = []
  const variables = (name: string) => {
    const value = settings.variables(name)
    return value === undefined ? run.globals(name) : value
  }
  try {
    withBudget(() => drawing(run.compile(undefined, source))(new Scope(run, variables), output))
    return {output, mistakes: [...run.mistakes.values()]}
  } catch (error) {
    if (!(error instanceof BudgetError)) throw error
    const mistakes: Mistake[] = [{kind: 'limit', reason: error.message, offset: run.offset}]
    return {output: [{text: source, offset: 0}], mistakes}
  } finally {
    run.undoChanges()
  }
}

class Rendering implements Run {
  readonly undefinedMode: Undefined['mode']
  /** Each once, however often a loop meets it. */
  readonly mistakes = new Map<string, Mistake>()
  /** Where the last tag of the rendered template itself is, of those that were reached. */
  offset = 0
  private readonly open: Array<{template: Template; offset: number}> = []
  private readonly templates = new Map<string, Template | undefined>()
  private readonly originals = new Map<Value[] | Dict, Value[] | Dict>()

  constructor(private readonly settings: Settings) {
    this.undefinedMode = settings.undefinedMode
  }

  readonly globals = (name: string) => this.settings.globals?.get(name) ?? globals.get(name)
  readonly filters = (name: string) =>
    (this.settings.filters?.get(name) as Callable) ?? filters.get(name)
  readonly tests = (name: string) => tests.get(name)

  compile(name: string | undefined, source: string): Template {
    const template: Template = {name, source, body: () => undefined, blocks: new Map()}
    const report = (offset: number, error: unknown) => this.note('syntax', error, template, offset)
    const parts = scan(source, this.settings.syntax ?? defaultSyntax, report)
    template.body = new Parser(template, parts, tags, report).body().body
    return template
  }

  load(name: string): Template | undefined {
    if (!this.templates.has(name)) {
      spend(500)
      const source = this.settings.read?.(name)
      this.templates.set(name, source === undefined ? undefined : this.compile(name, source))
    }
    return this.templates.get(name)
  }

  attempt<Result>(template: Template, offset: number, work: () => Result): Result | undefined {
    if (this.open.length === maxDepth) throw new BudgetError(`it nests more than ${maxDepth} deep`)
    if (template.name === undefined) this.offset = offset
    this.open.push({template, offset})
    try {
      return work()
    } catch (error) {
      if (error instanceof BudgetError) throw error
      this.note(error instanceof MissingError ? 'missing' : 'other', error, template, offset)
      return undefined
    } finally {
      this.open.pop()
    }
  }

  noteUndefined({reason}: Undefined): void {
    const tag = this.open.at(-1)
    if (tag) this.note('undefined', reason, tag.template, tag.offset)
  }

  willChange(container: Value[] | Dict): void {
    if (this.originals.has(container)) return
    spend(Array.isArray(container) ? container.length : container.size)
    this.originals.set(container, Array.isArray(container) ? [...container] : new Map(container))
  }

  undoChanges(): void {
    for (const [container, original] of this.originals) {
      if (Array.isArray(container)) {
        container.length = 0
        for (const item of original.values()) container.push(item)
      } else {
        container.clear()
        for (const [key, item] of original.entries()) container.set(key, item)
      }
    }
  }

  private note(kind: Mistake['kind'], error: unknown, {name, source}: Template, at: number): void {
    spend(50)
    const cause = error instanceof Error ? error.message : String(error)
    const offset = name === undefined ? at : this.offset
    const key = `${offset} ${at} ${name}`
    if (this.mistakes.has(key)) return
    if (name !== undefined) spend(at / 64)
    const place = name === undefined ? '' : ` (${name}:${source.slice(0, at).split('\n').length})`
    this.mistakes.set(key, {kind, reason: cause + place, offset})
  }
}
