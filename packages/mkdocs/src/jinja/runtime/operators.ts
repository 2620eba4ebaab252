import {percentFormat} from '../library/format.js'
import {spend, spendText} from './budget.js'
import {payFor, table} from './calls.js'
import {compare, equals} from './compare.js'
import {repeat, toText} from './print.js'
import {
  float,
  isFloat,
  isNumber,
  itemsOf,
  keyIn,
  refuse,
  Tuple,
  toNumber,
  tuple,
  type Value
} from './values.js'

type Operator = (a: Value, b: Value) => Value

export const comparisons = table<(a: Value, b: Value) => boolean>({
  '==': equals,
  '!=': (a, b) => !equals(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a)
})

const multiply = arithmetic((a, b) => a * b)
const remainder = arithmetic((a, b) => a - b * Math.floor(divide(a, b)))
const sum = arithmetic((a, b) => a + b)

export const operators = table<Operator>({
  '+': add,
  '-': arithmetic((a, b) => a - b),
  '~': (a, b) => payFor(toText(a) + toText(b)),
  '*': (a, b) => (isNumber(a) ? (isNumber(b) ? multiply(a, b) : times(b, a)) : times(a, b)),
  '/': (a, b) => float(divide(toNumber(a), toNumber(b))),
  '//': arithmetic((a, b) => Math.floor(divide(a, b))),
  '%': (a, b) => (typeof a === 'string' ? percentFormat(a, b) : remainder(a, b)),
  '**': arithmetic((a, b) => a ** b)
})

export function add(a: Value, b: Value): Value {
  if (typeof a === 'string') return typeof b === 'string' ? payFor(a + b) : refuse('a text', b)
  if (!Array.isArray(a)) return sum(a, b)
  if (!Array.isArray(b)) return refuse('a list', b)
  spendText(a.length + b.length)
  return a instanceof Tuple ? tuple([...a, ...b]) : [...a, ...b]
}

export function contains(whole: Value, part: Value): boolean {
  if (whole instanceof Map) return whole.has(keyIn(whole, part))
  if (typeof whole !== 'string') return itemsOf(whole).some((item) => equals(item, part))
  return typeof part === 'string' ? payFor(whole).includes(part) : refuse('a text', part)
}

function arithmetic(work: (a: number, b: number) => number): Operator {
  return (a, b) => {
    const result = work(toNumber(a), toNumber(b))
    return isFloat(a) || isFloat(b) ? float(result) : result
  }
}

function divide(a: number, b: number): number {
  if (b === 0) throw new RangeError('it divides by zero')
  return a / b
}

function times(value: Value, count: Value): Value {
  const length = Math.max(0, toNumber(count))
  if (typeof value === 'string') return repeat(value, length)
  if (!Array.isArray(value)) return refuse('a number, a text or a list', value)
  spend(length * (value.length + 1))
  return Array.from({length}, () => value).flat()
}
