import {spend, spendText} from './budget.js'
import {
  Instance,
  isNumber,
  itemsOf,
  refuse,
  Tuple,
  toNumber,
  Undefined,
  type Value
} from './values.js'

export function equals(a: Value, b: Value): boolean {
  if (typeof a === 'string') spendText(a.length)
  spend(1)
  if (isNumber(a) && isNumber(b)) return toNumber(a) === toNumber(b)
  if (Array.isArray(a) && Array.isArray(b)) {
    const isAlike = a.length === b.length && a instanceof Tuple === b instanceof Tuple
    return isAlike && a.every((item, index) => equals(item, b[index] as Value))
  }
  if (a instanceof Map && b instanceof Map) {
    const isInB = (key: Value) => b.has(key) && equals(a.get(key) as Value, b.get(key) as Value)
    return a.size === b.size && itemsOf(a).every(isInB)
  }
  if (isOrdered(a) && isOrdered(b)) return a.more.order === b.more.order
  return a === b || (a instanceof Undefined && b instanceof Undefined)
}

/** Less than zero if `a` comes first. */
export function compare(a: Value, b: Value): number {
  spend(1)
  if (isNumber(a)) return toNumber(a) - toNumber(b)
  if (typeof a === 'string') {
    spendText(a.length)
    return typeof b === 'string' ? Number(a > b) - Number(a < b) : refuse('a text', b)
  }
  if (isOrdered(a) && isOrdered(b)) return Number(a.more.order) - Number(b.more.order)
  if (!Array.isArray(a)) return refuse('a value with an order', a)
  if (!Array.isArray(b)) return refuse('a list', b)
  const at = a.findIndex((item, index) => index >= b.length || !equals(item, b[index] as Value))
  return at === -1 || at >= b.length ? a.length - b.length : compare(a[at] as Value, b[at] as Value)
}

function isOrdered(value: Value): value is Instance {
  return value instanceof Instance && value.more.order !== undefined
}
