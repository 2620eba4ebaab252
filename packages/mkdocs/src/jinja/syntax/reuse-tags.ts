import {toText} from '../runtime/print.js'
import {capture, type Output, Scope, type Statement, type Template} from '../runtime/scope.js'
import {Instance, itemsOf, Undefined, type Value} from '../runtime/values.js'
import {readExpression} from './expressions.js'
import type {TagReader} from './parser.js'
import type {Tokens} from './tokens.js'

export const reuseTags: Record<string, TagReader> = {
  include(tokens, _, tag) {
    const names = readExpression(tokens)
    const mayLack = tokens.skip('ignore', 'missing')
    const hasContext = readContext(tokens) ?? true
    return (scope, output) =>
      tag.print(scope, output, () => {
        const template = find(names(scope), scope, mayLack)
        return template ? capture(drawing(template), scopeFor(scope, hasContext)) : ''
      })
  },

  import(tokens, _, tag) {
    const source = readExpression(tokens)
    tokens.expect('as')
    const name = tokens.take('name')
    const hasContext = readContext(tokens) ?? false
    return (scope) =>
      void tag.attempt(scope, () => scope.names.set(name, load(source(scope), scope, hasContext)))
  },

  from(tokens, _, tag) {
    const source = readExpression(tokens)
    tokens.expect('import')
    const names: Array<[string, string]> = []
    let hasContext: boolean | undefined
    do {
      hasContext = readContext(tokens)
      if (hasContext !== undefined) break
      const name = tokens.take('name')
      names.push([name, tokens.skip('as') ? tokens.take('name') : name])
    } while (tokens.skip(','))
    hasContext ??= readContext(tokens)

    return (scope) => {
      const module = tag.attempt(scope, () => load(source(scope), scope, hasContext ?? false))
      for (const [name, alias] of names) {
        const value = module?.get(name)
        if (value !== undefined) scope.names.set(alias, value)
      }
      return undefined
    }
  },

  extends(tokens, _, tag) {
    const source = readExpression(tokens)
    return (scope) => {
      scope.parent = tag.attempt(scope, () => find(source(scope), scope, false))
      return undefined
    }
  },

  block(tokens, parser, tag) {
    const name = tokens.take('name')
    tokens.skip('scoped')
    tokens.skip('required')
    parser.template.blocks.set(name, parser.body('endblock').body)
    return (scope, output) =>
      scope.parent
        ? undefined
        : tag.print(scope, output, () => drawBlock(scope.blocks.get(name) ?? [], scope))
  }
}

/** What draws a whole template: its own body, or else that of the one that it extends. */
export function drawing(template: Template): Statement {
  return (scope, output): undefined => {
    for (const [name, body] of template.blocks) {
      scope.blocks.set(name, [...(scope.blocks.get(name) ?? []), body])
    }
    const own: Output = []
    template.body(scope, own)
    const {parent} = scope
    scope.parent = undefined
    if (parent) scope.run.attempt(template, 0, () => drawing(parent)(scope, output))
    else for (const piece of own) output.push(piece)
  }
}

function drawBlock([body, ...inherited]: Statement[], scope: Scope): string {
  const inner = scope.inner()
  inner.names.set('super', () => drawBlock(inherited, scope))
  return body ? capture(body, inner) : ''
}

function readContext(tokens: Tokens): boolean | undefined {
  return tokens.skip('with', 'context')
    ? true
    : tokens.skip('without', 'context')
      ? false
      : undefined
}

function scopeFor(scope: Scope, hasContext: boolean): Scope {
  const inner = hasContext ? scope.inner() : new Scope(scope.run, scope.run.globals)
  inner.blocks = new Map()
  return inner
}

/** The first template that is there, of one name or a list of them. */
function find(given: Value, {run}: Scope, mayLack: boolean): Template | undefined {
  if (given instanceof Undefined) given.fail()
  const names = (Array.isArray(given) ? itemsOf(given) : [given]).map(toText)
  for (const name of names) {
    const template = run.load(name)
    if (template) return template
  }
  if (!mayLack) throw new Error(`there is no file \`${names.join('` or `')}\``)
  return undefined
}

/** A template's macros and variables. */
function load(name: Value, scope: Scope, hasContext: boolean): Instance {
  const inner = scopeFor(scope, hasContext)
  const text = capture(drawing(find(name, scope, false) as Template), inner)
  return new Instance('TemplateModule', (field) => inner.names.get(field), {text: () => text})
}
