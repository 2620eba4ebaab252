import {entriesOf, isWholeFloat, mapOf} from '@pymd/markdown'
import {dateValue} from '../library/dates.js'
import {spend} from './budget.js'
import {toText} from './print.js'
import {type Callable, Float, Instance, Undefined, type Value} from './values.js'

/** A template's copy of a value from YAML or JavaScript. What is shared in it stays shared. */
export function toValue(given: unknown, seen = new Map<unknown, Value>()): Value {
  if (typeof given === 'function') return toCallable(given as () => unknown)
  if (typeof given === 'bigint') return Number(given)
  if (typeof given !== 'object' || given === null) return (given ?? null) as Value
  if (given instanceof Date) return dateValue({clock: given, offset: 0})
  if (given instanceof Promise) {
    given.catch(() => {})
    throw new TypeError('a page cannot wait for a promise')
  }
  const known = seen.get(given)
  if (known) return known

  const isList = Array.isArray(given) || given instanceof Set
  const copy: Value = isList ? [] : new Map()
  seen.set(given, copy)
  const entries = isList
    ? [...given].entries()
    : given instanceof Map
      ? given
      : entriesOf(given as Record<string, unknown>)
  for (const [key, item] of entries) {
    const value = isWholeFloat(given, key) ? new Float(item) : toValue(item, seen)
    if (Array.isArray(copy)) copy.push(value)
    else copy.set(key, value)
  }
  return copy
}

/**
 * A JavaScript function as a macro or a filter. Keywords come last, as one object, and `this` has
 * the variables that the template sees there.
 */
function toCallable(work: (...values: unknown[]) => unknown): Callable {
  return (values, keywords, scope) => {
    const given = keywords.size > 0 ? [...values, new Map(keywords)] : values
    const variables = new Proxy({}, {get: (_, name) => toPlain(scope.get(String(name)))})
    return toValue(work.apply(variables, given.map(toPlain)))
  }
}

function toPlain(value: Value | undefined): unknown {
  spend(1)
  if (value instanceof Float) return value.value
  if (Array.isArray(value)) return value.map(toPlain)
  if (value instanceof Map) {
    return mapOf(Array.from(value, ([key, item]) => [toText(key), toPlain(item)] as const))
  }
  if (value instanceof Instance) {
    const {order} = value.more
    const get = (_: unknown, name: string | symbol) => toPlain(value.get(String(name)))
    return order === undefined ? new Proxy({}, {get}) : new Date(order)
  }
  return value instanceof Undefined || typeof value === 'function' ? undefined : value
}
