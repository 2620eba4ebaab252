import {table} from '../runtime/calls.js'
import {equals} from '../runtime/compare.js'
import {capture, type Output, type Scope} from '../runtime/scope.js'
import {type Callable, Instance, isTrue, itemsOf, type Value} from '../runtime/values.js'
import {readExpression, readOr, readTuple} from './expressions.js'
import type {TagReader} from './parser.js'
import {readTarget} from './targets.js'

export const loopTags: Record<string, TagReader> = {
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
  continue: () => () => 'continue'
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
