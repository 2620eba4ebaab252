// The tags for conditions, loops and variables.
import {table} from '../runtime/calls.js'
import {toText} from '../runtime/print.js'
import {
  capture,
  type Expression,
  type Output,
  type Scope,
  type Statement
} from '../runtime/scope.js'
import {
  type Callable,
  equals,
  Instance,
  isTrue,
  itemsOf,
  refuse,
  type Value
} from '../runtime/values.js'
import {readApplication, readExpression, readFilters, readOr, readTuple} from './expressions.js'
import type {Tag, TagReader} from './parser.js'
import type {Tokens} from './tokens.js'

type Target = (scope: Scope, value: Value) => void

export const controlTags: Record<string, TagReader> = {
  if(tokens, parser, first) {
    const branches: Array<{tag: Tag; test: Expression | undefined; body: Statement}> = []
    let [tag, test]: [Tag, Expression | undefined] = [first, readTuple(tokens)]
    for (;;) {
      const next = parser.body('elif', 'else', 'endif')
      branches.push({tag, test, body: next.body})
      const rest = next.tokens
      if (!rest || next.end === 'endif') break
      tag = next.tag
      test = parser.tolerate(() => (next.end === 'else' ? () => true : readTuple(rest)))
    }
    return (scope, output) =>
      branches
        .find(({tag, test}) => tag.attempt(scope, () => isTrue(test?.(scope))))
        ?.body(scope, output)
  },

  for(tokens, parser, tag) {
    const target = readTarget(tokens)
    tokens.expect('in')
    const source = readTuple(tokens, readOr)
    const test = tokens.skip('if') ? readExpression(tokens) : undefined
    const isRecursive = tokens.skip('recursive')
    const {body, end} = parser.body('else', 'endfor')
    if (end === 'else') parser.tolerate(() => undefined)
    const otherwise = end === 'else' ? parser.body('endfor').body : undefined

    function loop(given: () => Value, depth: number, scope: Scope, output: Output): undefined {
      const scopeOf = (item: Value): Scope => {
        const inner = scope.inner()
        target(inner, item)
        return inner
      }
      const passes = (item: Value) => isTrue(test ? test(scopeOf(item)) : true)
      const items = tag.attempt(scope, () => itemsOf(given()).filter(passes)) ?? []
      const again: Callable = ([more = null]) =>
        capture((_, into) => loop(() => more, depth + 1, scope, into), scope)
      const state = {items, depth, last: [], call: isRecursive ? again : undefined}

      for (const [index, item] of items.entries()) {
        const inner = tag.attempt(scope, () => scopeOf(item))
        inner?.names.set('loop', loopValue(state, index))
        if (inner && body(inner, output) === 'break') break
      }
      if (items.length === 0) otherwise?.(scope.inner(), output)
    }
    return (scope, output) => loop(() => source(scope), 1, scope, output)
  },

  break: () => () => 'break',
  continue: () => () => 'continue',

  set(tokens, parser, tag) {
    const target = readTarget(tokens)
    let body: Statement
    const value = tokens.skip('=') ? readTuple(tokens) : undefined
    const whole = value ?? readFilters(tokens, (scope) => capture(body, scope.inner()))
    if (!value) body = parser.body('endset').body
    return (scope) => void tag.attempt(scope, () => target(scope, whole(scope)))
  },

  with(tokens, parser, tag) {
    const pairs: Array<[Target, Expression]> = []
    while (tokens.peek()) {
      if (pairs.length > 0) tokens.expect(',')
      const target = readTarget(tokens)
      tokens.expect('=')
      pairs.push([target, readExpression(tokens)])
    }
    const {body} = parser.body('endwith')
    return (scope, output) => {
      const inner = scope.inner()
      for (const [target, value] of pairs) tag.attempt(scope, () => target(inner, value(scope)))
      return body(inner, output)
    }
  },

  filter(tokens, parser, tag) {
    const first = readApplication(tokens, 'filter', (scope) => capture(body, scope.inner()))
    const filtered = readFilters(tokens, first)
    const {body} = parser.body('endfilter')
    return (scope, output) => {
      const text = tag.attempt(scope, () => toText(filtered(scope)))
      return text === undefined ? body(scope.inner(), output) : tag.print(scope, output, () => text)
    }
  },

  autoescape(tokens, parser) {
    if (!tokens.skip('false') && !tokens.skip('False')) tokens.fail('`false`')
    return parser.body('endautoescape').body
  },

  do(tokens, _, tag) {
    const work = readTuple(tokens)
    return (scope) => void tag.attempt(scope, () => work(scope))
  }
}

/** What gets a value: `a`, `a, (b, c)`, or `space.a` of a namespace. */
function readTarget(tokens: Tokens): Target {
  const targets = [readOneTarget(tokens)]
  if (!tokens.has(',')) return targets[0] as Target
  while (tokens.skip(',') && !tokens.has('in') && !tokens.has(')'))
    targets.push(readOneTarget(tokens))
  return (scope, value) => {
    const items = itemsOf(value)
    if (items.length !== targets.length) {
      throw new TypeError(`${targets.length} values are wanted, not ${items.length}`)
    }
    for (const [index, target] of targets.entries()) target(scope, items[index] as Value)
  }
}

function readOneTarget(tokens: Tokens): Target {
  if (tokens.skip('(')) {
    const inner = readTarget(tokens)
    tokens.expect(')')
    return inner
  }
  const name = tokens.take('name')
  if (!tokens.skip('.')) return (scope, value) => scope.names.set(name, value)
  const field = tokens.take('name')
  return (scope, value) => {
    const owner = scope.get(name)
    if (owner instanceof Instance && owner.more.set) owner.more.set(field, value)
    else refuse('a namespace', owner)
  }
}

interface LoopState {
  items: Value[]
  depth: number
  /** What `loop.changed` was last given. */
  last: Value
  call: Callable | undefined
}

const loopFields = table<(state: LoopState, index: number) => Value | undefined>({
  index: (_, index) => index + 1,
  index0: (_, index) => index,
  revindex: ({items}, index) => items.length - index,
  revindex0: ({items}, index) => items.length - index - 1,
  first: (_, index) => index === 0,
  last: ({items}, index) => index === items.length - 1,
  length: ({items}) => items.length,
  depth: ({depth}) => depth,
  depth0: ({depth}) => depth - 1,
  previtem: ({items}, index) => items[index - 1],
  nextitem: ({items}, index) => items[index + 1],
  cycle: (_, index) => (values) => values[index % values.length] ?? null,
  changed: (state) => (values) => {
    const isSame = equals(state.last, values)
    state.last = values
    return !isSame
  }
})

function loopValue(state: LoopState, index: number): Instance {
  const more = state.call ? {call: state.call} : {}
  return new Instance('LoopContext', (name) => loopFields.get(name)?.(state, index), more)
}
