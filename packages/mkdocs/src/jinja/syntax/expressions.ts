// Each reader gives the function that works out what it has read. They go from the loosest
// operator to the tightest.
import {named} from '../library/list-filters.js'
import {getAttribute, getItem, getSlice} from '../runtime/access.js'
import {spend} from '../runtime/budget.js'
import {call, table} from '../runtime/calls.js'
import {comparisons, operators} from '../runtime/operators.js'
import {toText} from '../runtime/print.js'
import type {Expression, Scope} from '../runtime/scope.js'
import {float, isTrue, itemsOf, refuse, tuple, Undefined, type Value} from '../runtime/values.js'
import {readString, type Tokens} from './tokens.js'

type Read = (tokens: Tokens) => Expression
export type Arguments = (scope: Scope) => [Value[], Map<string, Value>]

/** Expressions between commas, which make a tuple. */
export function readTuple(tokens: Tokens, read: Read = readExpression): Expression {
  const items = [read(tokens)]
  if (!tokens.has(',')) return items[0] as Expression
  while (tokens.skip(',') && tokens.peek() && !tokens.has(')')) items.push(read(tokens))
  return (scope) => tuple(items.map((item) => item(scope)))
}

export function readExpression(tokens: Tokens): Expression {
  let result = readOr(tokens)
  while (tokens.skip('if')) {
    const [then, test] = [result, readOr(tokens)]
    const otherwise: Expression = tokens.skip('else')
      ? readExpression(tokens)
      : () => new Undefined('the `if` has no `else`', '', 'silent')
    result = (scope) => (isTrue(test(scope)) ? then : otherwise)(scope)
  }
  return result
}

const readAnd = logical('and', readNot)
export const readOr = logical('or', readAnd)

function logical(word: string, read: Read): Read {
  return (tokens) => {
    let result = read(tokens)
    while (tokens.skip(word)) {
      const [left, right] = [result, read(tokens)]
      result = (scope) => {
        const value = left(scope)
        return isTrue(value) === (word === 'or') ? value : right(scope)
      }
    }
    return result
  }
}

function readNot(tokens: Tokens): Expression {
  if (!tokens.skip('not')) return readComparison(tokens)
  const inner = readNot(tokens)
  return (scope) => !isTrue(inner(scope))
}

const comparisonSigns = [...comparisons].map(([sign, test]) => ({words: sign.split(' '), test}))

function readComparison(tokens: Tokens): Expression {
  const first = readOperation(tokens)
  const chain: Array<[(a: Value, b: Value) => boolean, Expression]> = []
  const next = () => comparisonSigns.find(({words}) => tokens.skip(...words))
  for (let sign = next(); sign; sign = next()) chain.push([sign.test, readOperation(tokens)])
  if (chain.length === 0) return first
  return (scope) => {
    let left = first(scope)
    return chain.every(([test, right]) => {
      const before = left
      left = right(scope)
      return test(before, left)
    })
  }
}

const levels = [['+', '-'], ['~'], ['*', '/', '//', '%'], ['**']]

function readOperation(tokens: Tokens, level = 0): Expression {
  const signs = levels[level]
  if (!signs) return readFilters(tokens, readSigned(tokens))
  let result = readOperation(tokens, level + 1)
  const next = () => operators.get(signs.find((sign) => tokens.skip(sign)) ?? '')
  for (let operator = next(); operator; operator = next()) {
    const [work, left, right] = [operator, result, readOperation(tokens, level + 1)]
    result = (scope) => work(left(scope), right(scope))
  }
  return result
}

function readSigned(tokens: Tokens): Expression {
  const operator = operators.get(['-', '+'].find((sign) => tokens.skip(sign)) ?? '')
  if (!operator) return readPostfix(tokens, readPrimary(tokens))
  const inner = readSigned(tokens)
  return (scope) => operator(0, inner(scope))
}

/** The filters and tests after a value. */
export function readFilters(tokens: Tokens, subject: Expression): Expression {
  if (tokens.skip('|')) return readFilters(tokens, readApplication(tokens, 'filter', subject))
  if (!tokens.skip('is')) return subject
  const isNegated = tokens.skip('not')
  const test = readApplication(tokens, 'test', subject)
  return readFilters(tokens, (scope) => isTrue(test(scope)) !== isNegated)
}

export function readApplication(
  tokens: Tokens,
  kind: 'filter' | 'test',
  subject: Expression
): Expression {
  let name = tokens.take('name')
  while (tokens.skip('.')) name += `.${tokens.take('name')}`
  const {type = 'sign', text = ''} = tokens.peek() ?? {}
  const startsValue = type === 'sign' ? /^[[{]$/.test(text) : !/^(?:and|else|if|is|or)$/.test(text)
  let given: Arguments = () => [[], new Map()]
  if (tokens.skip('(')) {
    given = readArguments(tokens)
  } else if (kind === 'test' && startsValue) {
    const only = readPostfix(tokens, readPrimary(tokens))
    given = (scope) => [[only(scope)], new Map()]
  }
  return (scope) => {
    const [work, value] = [named(kind, name, scope), subject(scope)]
    const [values, keywords] = given(scope)
    return call(work, [value, ...values], keywords, scope)
  }
}

/** What stands between the brackets of a call, after the opening one. */
export function readArguments(tokens: Tokens): Arguments {
  const parts = tokens.list(')', () => {
    const isKeyword = tokens.peek(1)?.text === '='
    const mark = isKeyword ? tokens.take('name') : ['*', '**'].find((sign) => tokens.skip(sign))
    if (isKeyword) tokens.expect('=')
    return {mark, value: readExpression(tokens)}
  })
  return (scope) => {
    const [values, keywords]: ReturnType<Arguments> = [[], new Map()]
    for (const {mark, value} of parts) {
      const given = value(scope)
      if (!mark) values.push(given)
      else if (mark === '*') for (const item of itemsOf(given)) values.push(item)
      else if (mark !== '**') keywords.set(mark, given)
      else if (!(given instanceof Map)) refuse('a map', given)
      else for (const key of itemsOf(given)) keywords.set(toText(key), given.get(key) as Value)
    }
    return [values, keywords]
  }
}

/** Attributes, items and calls. With `stopsAtCall`, the brackets of a call are left to read. */
export function readPostfix(tokens: Tokens, owner: Expression, stopsAtCall = false): Expression {
  let result: Expression
  if (tokens.skip('.')) {
    const key =
      tokens.peek()?.type === 'number'
        ? Number(tokens.take('number').replaceAll('_', ''))
        : tokens.take('name')
    result = (scope) =>
      typeof key === 'number'
        ? getItem(owner(scope), key, scope)
        : getAttribute(owner(scope), key, scope)
  } else if (tokens.skip('[')) {
    result = readSubscript(tokens, owner)
  } else if (!stopsAtCall && tokens.skip('(')) {
    const given = readArguments(tokens)
    result = (scope) => call(owner(scope), ...given(scope), scope)
  } else {
    return owner
  }
  return readPostfix(tokens, result, stopsAtCall)
}

function readSubscript(tokens: Tokens, owner: Expression): Expression {
  const bound = (): Expression =>
    tokens.has(':') || tokens.has(']') ? () => null : readExpression(tokens)
  const first = bound()
  if (tokens.skip(']')) return (scope) => getItem(owner(scope), first(scope), scope)
  tokens.expect(':')
  const stop = bound()
  tokens.skip(':')
  const step = bound()
  tokens.expect(']')
  return (scope) => getSlice(owner(scope), first(scope), stop(scope), step(scope))
}

const constants = table<Value>({
  true: true,
  True: true,
  false: false,
  False: false,
  none: null,
  None: null
})

export function readPrimary(tokens: Tokens): Expression {
  const read = readAtom(tokens)
  return (scope) => {
    spend(1)
    return read(scope)
  }
}

function readAtom(tokens: Tokens): Expression {
  const type = tokens.peek()?.type
  if (type === 'name') {
    const name = tokens.take(type)
    return constants.has(name) ? () => constants.get(name) as Value : (scope) => scope.get(name)
  }
  if (type === 'number') {
    const text = tokens.take(type).replaceAll('_', '')
    return () => (/^\d+[.e]/i.test(text) ? float(Number(text)) : Number(text))
  }
  if (type === 'string') {
    let text = ''
    while (tokens.peek()?.type === type) text += readString(tokens.take(type))
    return () => text
  }
  if (tokens.skip('[')) {
    const items = tokens.list(']', () => readExpression(tokens))
    return (scope) => items.map((item) => item(scope))
  }
  if (tokens.skip('{')) {
    const pairs = tokens.list('}', () => {
      const key = readExpression(tokens)
      tokens.expect(':')
      return [key, readExpression(tokens)] as const
    })
    return (scope) => new Map(pairs.map(([key, value]) => [key(scope), value(scope)]))
  }
  if (tokens.skip('(', ')')) return () => tuple([])
  if (!tokens.skip('(')) tokens.fail('a value')
  const inner = readTuple(tokens)
  tokens.expect(')')
  return inner
}
