import {dateIn} from '../library/dates.js'
import {dictMethod, listMethod} from '../library/methods.js'
import {stringMethod} from '../library/string-methods.js'
import {repr} from './print.js'
import {
  type Caller,
  ClassedDict,
  Instance,
  itemsOf,
  keyIn,
  Tuple,
  toNumber,
  tuple,
  typeOf,
  Undefined,
  type Value
} from './values.js'

/** `owner.name`. As in Jinja, a method wins over an item. */
export function getAttribute(owner: Value, name: string, scope: Caller): Value {
  return firstOf(attributeOf(owner, name), () => itemOf(owner, name), owner, name, scope)
}

/** `owner[key]`, where an item wins. */
export function getItem(owner: Value, key: Value, scope: Caller): Value {
  const attribute = () => (typeof key === 'string' ? attributeOf(owner, key) : undefined)
  return firstOf(itemOf(owner, key), attribute, owner, key, scope)
}

/** What a filter's `attribute='a.b.0'` leads to. */
export function getPath(owner: Value, path: Value, scope: Caller): Value {
  const steps = typeof path === 'string' ? path.split('.') : [path]
  return steps.reduce<Value>(
    (value, step) => getItem(value, /^\d+$/.test(String(step)) ? Number(step) : step, scope),
    owner
  )
}

/** `owner[start:stop:step]`. */
export function getSlice(owner: Value, start: Value, stop: Value, step: Value): Value {
  if (owner instanceof Undefined) owner.fail()
  const items = itemsOf(owner)
  const stride = toNumber(step ?? 1)
  if (stride === 0) throw new RangeError('the step of a slice cannot be zero')
  const [low, high] = stride > 0 ? [0, items.length] : [-1, items.length - 1]
  const indexOf = (given: Value, fallback: number): number => {
    if (given === null) return fallback
    const index = toNumber(given)
    return Math.min(high, Math.max(low, index < 0 ? index + items.length : index))
  }

  const from = indexOf(start, stride > 0 ? low : high)
  const count = Math.ceil((indexOf(stop, stride > 0 ? high : low) - from) / stride)
  const length = Math.min(count, items.length)
  const part = Array.from({length}, (_, index) => items[from + index * stride] ?? null)
  return typeof owner === 'string' ? part.join('') : owner instanceof Tuple ? tuple(part) : part
}

function firstOf(
  first: Value | undefined,
  second: () => Value | undefined,
  owner: Value,
  key: Value,
  scope: Caller
): Value {
  if (owner instanceof Undefined) return owner.mode === 'lax' ? owner : owner.fail()
  const found = first === undefined ? second() : first
  if (found !== undefined) return found
  const name = owner instanceof ClassedDict ? owner.className : typeOf(owner)
  const type = owner === null ? 'None' : `${name} object`
  return scope.missing(`the ${type} has no ${repr(key)}`, `no such element: ${type}[${repr(key)}]`)
}

function attributeOf(owner: Value, name: string): Value | undefined {
  if (owner instanceof Instance) return owner.get(name)
  if (owner instanceof Map) return dictMethod(owner, name)
  if (Array.isArray(owner)) return listMethod(owner, name)
  if (typeof owner !== 'string') return undefined
  // YAML's dates reach us as text.
  return stringMethod(owner, name) ?? dateIn(owner)?.get(name)
}

function itemOf(owner: Value, key: Value): Value | undefined {
  if (owner instanceof Map) return owner.get(keyIn(owner, key))
  if (typeof key !== 'number') return undefined
  if (owner instanceof Instance) return owner.more.items?.().at(key)
  if (Array.isArray(owner)) return owner.at(key)
  return typeof owner === 'string' ? itemsOf(owner).at(key) : undefined
}
