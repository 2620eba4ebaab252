// What Jinja offers to every template: filters, tests and global functions.
import {spend} from '../runtime/budget.js'
import {builtin, table} from '../runtime/calls.js'
import {comparisons} from '../runtime/operators.js'
import {toText} from '../runtime/print.js'
import {
  type Callable,
  Instance,
  isFloat,
  isNumber,
  toNumber,
  typeOf,
  Undefined,
  type Value
} from '../runtime/values.js'
import {listFilters} from './list-filters.js'
import {toDict} from './methods.js'
import {stringMethods} from './string-methods.js'
import {textFilters} from './text-filters.js'
import {valueFilters} from './value-filters.js'

export const filters = table<Callable>({...textFilters, ...valueFilters, ...listFilters})

const test = (body: (value: Value, other: Value) => boolean): Callable =>
  builtin('value other', (value = null, other = null) => body(value, other))
const ofType = (...types: string[]): Callable => test((value) => types.includes(typeOf(value)))
const comparisonNames = {
  '==': 'eq equalto',
  '!=': 'ne',
  '<': 'lt lessthan',
  '<=': 'le',
  '>': 'gt greaterthan',
  '>=': 'ge',
  in: 'in'
}

export const tests = table<Callable>({
  ...Object.fromEntries(
    Object.entries(comparisonNames).flatMap(([sign, names]) =>
      [sign, ...names.split(' ')].map((name) => [
        name,
        test((a, b) => Boolean(comparisons.get(sign)?.(a, b)))
      ])
    )
  ),
  defined: test((value) => !(value instanceof Undefined)),
  undefined: ofType('Undefined'),
  none: ofType('NoneType'),
  boolean: ofType('bool'),
  true: test((value) => value === true),
  false: test((value) => value === false),
  integer: ofType('int'),
  float: test(isFloat),
  number: test(isNumber),
  string: ofType('str'),
  mapping: ofType('dict'),
  sequence: ofType('str', 'list', 'tuple', 'dict', 'Undefined'),
  iterable: ofType('str', 'list', 'tuple', 'dict', 'Undefined', 'Navigation', 'Files'),
  callable: ofType('function'),
  sameas: test((a, b) => a === b),
  odd: test((value) => Math.abs(toNumber(value)) % 2 === 1),
  even: test((value) => toNumber(value) % 2 === 0),
  divisibleby: test((a, b) => toNumber(a) % toNumber(b) === 0),
  lower: stringMethods.get('islower') as Callable,
  upper: stringMethods.get('isupper') as Callable,
  filter: ([name], _, {run}) => run.filters(toText(name)) !== undefined,
  test: ([name], _, {run}) => run.tests(toText(name)) !== undefined
})

export const globals = table<Callable>({
  range(values) {
    const numbers = values.map(toNumber)
    const [start = 0, stop = 0, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers
    if (step === 0) throw new RangeError('the step of a range cannot be zero')
    const length = Math.ceil((stop - start) / step)
    spend(length)
    return Array.from({length}, (_, index) => start + index * step)
  },
  dict: ([given], keywords) => toDict(given, keywords),
  namespace([given], keywords) {
    const fields = toDict(given, keywords)
    return new Instance('Namespace', (name) => fields.get(name), {
      set: (name, value) => fields.set(name, value)
    })
  },
  cycler(items) {
    let turn = 0
    const current = (): Value => items[turn % items.length] ?? null
    const next = (): Value => items[turn++ % items.length] ?? null
    const reset = (): Value => {
      turn = 0
      return null
    }
    return new Instance('Cycler', (name) =>
      table<Value>({current: current(), next, reset}).get(name)
    )
  },
  joiner: builtin('sep', (separator = ', ') => {
    let calls = 0
    return () => (calls++ > 0 ? separator : '')
  })
})
