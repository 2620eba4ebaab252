import {getPath} from '../runtime/access.js'
import {spend} from '../runtime/budget.js'
import {builtin, call, noKeywords} from '../runtime/calls.js'
import {compare, equals} from '../runtime/compare.js'
import {add} from '../runtime/operators.js'
import {join, repr, toText} from '../runtime/print.js'
import {
  type Callable,
  type Caller,
  Instance,
  isTrue,
  itemsOf,
  MissingError,
  toNumber,
  tuple,
  Undefined,
  type Value
} from '../runtime/values.js'
import {pairsOf, toDict} from './methods.js'

const length = builtin('obj', (value) => (Array.isArray(value) ? value : itemsOf(value)).length)

/** Jinja's filters for lists and maps. */
export const listFilters: Record<string, Callable> = {
  length,
  count: length,
  list: builtin('value', itemsOf),
  items: builtin('value', (value) => pairsOf(toDict(value))),
  first: picker('first', (items) => items[0]),
  last: picker('last', (items) => items.at(-1)),
  random: picker('random', (items) => items[Math.floor(Math.random() * items.length)]),
  min: extreme(1),
  max: extreme(-1),
  reverse: builtin('value', (value) => {
    const items = itemsOf(value).reverse()
    return typeof value === 'string' ? items.join('') : items
  }),
  join: builtin('value d attribute', function (value, separator = '', attribute) {
    return join(itemsOf(value).map(keyOf(this, attribute)).map(toText), toText(separator))
  }),
  sum: builtin('iterable attribute start', function (value, attribute, start = 0) {
    return itemsOf(value)
      .map(keyOf(this, attribute))
      .reduce((a, b) => add(a, b), start)
  }),
  sort: builtin(
    'value reverse case_sensitive attribute',
    function (value, reverse, isCased = false, attribute) {
      const paths = typeof attribute === 'string' ? attribute.split(',') : [attribute]
      const keys = paths.map((path) => keyOf(this, path, isCased))
      return sorted(itemsOf(value), (item) => keys.map((key) => key(item)), reverse)
    }
  ),
  dictsort: builtin(
    'value case_sensitive by reverse',
    function (value, isCased = false, by, reverse) {
      return sorted(pairsOf(toDict(value)), keyOf(this, by === 'value' ? 1 : 0, isCased), reverse)
    }
  ),
  unique: builtin('value case_sensitive attribute', function (value, isCased = false, attribute) {
    const key = keyOf(this, attribute, isCased)
    const seen = new Set<string>()
    return itemsOf(value).filter((item) => seen.size < seen.add(repr(key(item))).size)
  }),
  groupby: builtin(
    'value attribute default case_sensitive',
    function (value, attribute, fallback, isCased = false) {
      const [key, name] = [
        keyOf(this, attribute, isCased, fallback),
        keyOf(this, attribute, true, fallback)
      ]
      const groups: Value[][] = []
      for (const item of sorted(itemsOf(value), key)) {
        const last = groups.at(-1)
        if (last && equals(key(last[0] as Value), key(item))) last.push(item)
        else groups.push([item])
      }
      return groups.map((list) => {
        const pair = [name(list[0] as Value), list]
        const get = (field: string) => pair[['grouper', 'list'].indexOf(field)]
        return new Instance('tuple', get, {items: () => pair, text: () => toText(tuple(pair))})
      })
    }
  ),
  batch: builtin('value linecount fill_with', (value, count, filler) => {
    const [items, size] = [itemsOf(value), Math.max(1, toNumber(count))]
    const rowAt = (_: unknown, row: number) =>
      filled(items.slice(row * size, (row + 1) * size), size, filler)
    return Array.from({length: Math.ceil(items.length / size)}, rowAt)
  }),
  slice: builtin('value slices fill_with', (value, given, filler) => {
    const [items, count] = [itemsOf(value), toNumber(given)]
    const size = Math.floor(items.length / count)
    const startOf = (column: number) => column * size + Math.min(column, items.length % count)
    spend(count)
    return Array.from({length: count}, (_, column) =>
      filled(items.slice(startOf(column), startOf(column + 1)), size + 1, filler)
    )
  }),
  map([value, name, ...values], keywords, scope) {
    const attribute = keywords.get('attribute')
    if (name === undefined)
      return itemsOf(value).map(keyOf(scope, attribute, true, keywords.get('default')))
    const filter = named('filter', toText(name), scope)
    return itemsOf(value).map((item) => call(filter, [item, ...values], keywords, scope))
  },
  select: selector(true, false),
  reject: selector(false, false),
  selectattr: selector(true, true),
  rejectattr: selector(false, true)
}

/** The filter or the test of this name. */
export function named(kind: 'filter' | 'test', name: string, {run}: Caller): Callable {
  const found = kind === 'filter' ? run.filters(name) : run.tests(name)
  if (!found) throw new MissingError(`there is no ${kind} \`${name}\``)
  return found
}

/** Make the function that gives an item's attribute, or else the item. */
function keyOf(scope: Caller, path: Value = null, isCased: Value = true, fallback: Value = null) {
  return (item: Value): Value => {
    const found = path === null ? item : getPath(item, path, scope)
    const key = found instanceof Undefined ? (fallback ?? found) : found
    return typeof key === 'string' && !isTrue(isCased) ? join([key.toLowerCase()], '') : key
  }
}

function sorted(items: Value[], key: (item: Value) => Value, reverse?: Value): Value[] {
  const sign = isTrue(reverse) ? -1 : 1
  const keyed = items.map((item) => [key(item), item] as const)
  return keyed.sort((a, b) => sign * compare(a[0], b[0])).map(([, item]) => item)
}

function picker(which: string, pick: (items: Value[]) => Value | undefined): Callable {
  return builtin('seq', function (value) {
    const items = Array.isArray(value) ? value : itemsOf(value)
    return items.length > 0
      ? (pick(items) as Value)
      : this.missing(`No ${which} item, sequence was empty.`)
  })
}

function extreme(sign: number): Callable {
  return builtin('value case_sensitive attribute', function (value, isCased = false, attribute) {
    const [first] = sorted(itemsOf(value), keyOf(this, attribute, isCased), sign < 0)
    return first ?? this.missing('No aggregated item, sequence was empty.')
  })
}

function filled(items: Value[], size: number, filler: Value = null): Value[] {
  if (filler === null) return items
  spend(size)
  return Array.from({length: size}, (_, index) =>
    index < items.length ? (items[index] as Value) : filler
  )
}

function selector(keeps: boolean, hasAttribute: boolean): Callable {
  return ([value, ...rest], _, scope) => {
    const key = keyOf(scope, hasAttribute ? rest.shift() : null)
    const [name, ...values] = rest
    const test = name === undefined ? undefined : named('test', toText(name), scope)
    const passes = (item: Value) => (test ? call(test, [item, ...values], noKeywords, scope) : item)
    return isTrue(value) ? itemsOf(value).filter((item) => isTrue(passes(key(item))) === keeps) : []
  }
}
