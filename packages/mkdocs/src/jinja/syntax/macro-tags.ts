import {call} from '../runtime/calls.js'
import {toText} from '../runtime/print.js'
import {capture, type Expression, type Scope, type Statement} from '../runtime/scope.js'
import {type Callable, tuple, type Value} from '../runtime/values.js'
import {readArguments, readExpression, readPostfix, readPrimary} from './expressions.js'
import type {TagReader} from './parser.js'
import type {Tokens} from './tokens.js'

type Parameter = [name: string, fallback: Expression | undefined]

export const macroTags: Record<string, TagReader> = {
  macro(tokens, parser) {
    const name = tokens.take('name')
    tokens.expect('(')
    const parameters = readParameters(tokens)
    const {body} = parser.body('endmacro')
    return (scope) => void scope.names.set(name, macro(parameters, body, scope))
  },

  call(tokens, parser, tag) {
    const parameters = tokens.skip('(') ? readParameters(tokens) : []
    const callee = readPostfix(tokens, readPrimary(tokens), true)
    tokens.expect('(')
    const given = readArguments(tokens)
    const {body} = parser.body('endcall')
    return (scope, output) => {
      const text = tag.attempt(scope, () => {
        const [values, keywords] = given(scope)
        keywords.set('caller', macro(parameters, body, scope))
        return toText(call(callee(scope), values, keywords, scope))
      })
      return text === undefined ? body(scope.inner(), output) : tag.print(scope, output, () => text)
    }
  }
}

function readParameters(tokens: Tokens): Parameter[] {
  return tokens.list(')', () => [
    tokens.take('name'),
    tokens.skip('=') ? readExpression(tokens) : undefined
  ])
}

function macro(parameters: Parameter[], body: Statement, outer: Scope): Callable {
  return (values, keywords) => {
    const scope = outer.inner()
    const others = new Map<Value, Value>(keywords)
    for (const [index, [name, fallback]] of parameters.entries()) {
      let value = index < values.length ? values[index] : keywords.get(name)
      if (value === undefined) {
        value = fallback ? fallback(scope) : scope.missing(`parameter '${name}' was not provided`)
      }
      scope.names.set(name, value)
      others.delete(name)
    }
    scope.names.set('caller', keywords.get('caller') ?? scope.missing('No caller defined'))
    others.delete('caller')
    scope.names.set('varargs', tuple(values.slice(parameters.length))).set('kwargs', others)
    return capture(body, scope)
  }
}
