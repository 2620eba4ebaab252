import type {Scope} from '../runtime/scope.js'
import {Instance, itemsOf, refuse, type Value} from '../runtime/values.js'
import type {Tokens} from './tokens.js'

export type Target = (scope: Scope, value: Value) => void

/** What gets a value: `a`, `a, (b, c)`, or `space.a` of a namespace. */
export function readTarget(tokens: Tokens): Target {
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
