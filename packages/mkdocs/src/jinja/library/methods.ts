// Python's methods of `list` and `dict`.
import {spend} from '../runtime/budget.js'
import {builtin, payFor, table} from '../runtime/calls.js'
import {compare, equals} from '../runtime/compare.js'
import {
  type Callable,
  type Dict,
  isTrue,
  itemsOf,
  type Keywords,
  keyIn,
  toNumber,
  tuple,
  type Value
} from '../runtime/values.js'
import {found} from './string-methods.js'

type Methods<Owner> = ReadonlyMap<string, (owner: Owner, ...values: Value[]) => Value | undefined>

const indexIn = (list: Value[], value: Value = null): number =>
  found(list.findIndex((item) => equals(item, value)))

const listReaders: Methods<Value[]> = table({
  index: indexIn,
  count: (list: Value[], value: Value = null) => list.filter((item) => equals(item, value)).length,
  copy: itemsOf
})

const listChangers: Methods<Value[]> = table<
  (list: Value[], ...values: Value[]) => Value | undefined
>({
  append: (list, value = null) => void list.push(value),
  extend(list, more) {
    for (const item of itemsOf(more)) list.push(item)
    return null
  },
  insert: (list, index, value = null) => void payFor(list).splice(toNumber(index), 0, value),
  pop: (list, index = -1) => payFor(list).splice(toNumber(index), 1)[0],
  remove: (list, value) => void payFor(list).splice(indexIn(list, value), 1),
  clear: (list) => void list.splice(0),
  reverse: (list) => void payFor(list).reverse(),
  sort: (list, isReversed) =>
    void list.sort((a, b) => compare(a, b) * (isTrue(isReversed) ? -1 : 1))
})

const dictReaders: Methods<Dict> = table<(dict: Dict, ...values: Value[]) => Value>({
  keys: itemsOf,
  values: (dict) => itemsOf([...dict.values()]),
  items: pairsOf,
  get: (dict, key = null, fallback = null) => itemOr(dict, key, fallback),
  copy: (dict) => toDict(dict)
})

const dictChangers: Methods<Dict> = table<(dict: Dict, ...values: Value[]) => Value | undefined>({
  update(dict, more) {
    for (const [key, value] of toDict(more)) dict.set(key, value)
    return null
  },
  pop(dict, key = null, fallback = null) {
    const value = itemOr(dict, key, fallback)
    dict.delete(keyIn(dict, key))
    return value
  },
  setdefault: (dict, key = null, value = null) => dict.set(key, itemOr(dict, key, value)).get(key),
  clear: (dict) => void dict.clear()
})

export function listMethod(list: Value[], name: string): Callable | undefined {
  return bound(list, name, listReaders, listChangers)
}

export function dictMethod(dict: Dict, name: string): Callable | undefined {
  const method = bound(dict, name, dictReaders, dictChangers)
  if (name !== 'update' || !method) return method
  return ([more], keywords, scope) => method([toDict(more, keywords)], new Map(), scope)
}

function bound<Owner extends Value[] | Dict>(
  owner: Owner,
  name: string,
  readers: Methods<Owner>,
  changers: Methods<Owner>
): Callable | undefined {
  const body = readers.get(name) ?? changers.get(name)
  if (!body) return undefined
  return builtin(name === 'sort' ? 'reverse' : 'key default', function (...values) {
    if (changers.has(name)) this.run.willChange(owner)
    return body(owner, ...values) ?? null
  })
}

function itemOr(dict: Dict, key: Value, fallback: Value): Value {
  const value = dict.get(keyIn(dict, key))
  return value === undefined ? fallback : value
}

export function pairsOf(dict: Dict): Value[] {
  spend(dict.size)
  return Array.from(dict, tuple)
}

/** Python's `dict()`: a new map from a map or from pairs, and from keywords. */
export function toDict(given: Value = [], keywords: Keywords = new Map()): Dict {
  const pairs = (given instanceof Map ? pairsOf(given) : itemsOf(given)).map(itemsOf)
  return new Map<Value, Value>([...(pairs as Array<[Value, Value]>), ...keywords])
}
