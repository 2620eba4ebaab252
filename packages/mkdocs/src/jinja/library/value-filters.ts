import {getAttribute} from '../runtime/access.js'
import {builtin} from '../runtime/calls.js'
import {toText} from '../runtime/print.js'
import {
  type Callable,
  float,
  isFloat,
  isNumber,
  isTrue,
  toNumber,
  Undefined,
  type Value
} from '../runtime/values.js'
import {toFixed} from './format.js'

const orDefault = builtin('value default_value boolean', (value = null, fallback = '', isLoose) =>
  value instanceof Undefined || (isTrue(isLoose) && !isTrue(value)) ? fallback : value
)

/** Jinja's filters for numbers, and for any value. */
export const valueFilters: Record<string, Callable> = {
  d: orDefault,
  default: orDefault,
  attr: builtin('obj name', function (value = null, name) {
    return getAttribute(value, toText(name), this)
  }),
  abs: builtin('x', (value) => like(value, Math.abs(toNumber(value)))),
  int: builtin('value default base', (value, fallback = 0, base = 10) => {
    const digits = toText(value).replace(/^0[box]/i, '')
    const number = base === 10 ? parse(value) : Number.parseInt(digits, toNumber(base))
    return Number.isFinite(number) ? Math.trunc(number) : fallback
  }),
  float: builtin('value default', (value, fallback = float(0)) =>
    Number.isNaN(parse(value)) ? fallback : float(parse(value))
  ),
  round: builtin('value precision method', (value, precision = 0, method = 'common') => {
    const [number, digits] = [toNumber(value), toNumber(precision)]
    const scale = 10 ** digits
    if (method === 'ceil' || method === 'floor') return float(Math[method](number * scale) / scale)
    const rounded =
      digits < 0 ? Number(toFixed(number * scale, 0)) * 10 ** -digits : toFixed(number, digits)
    return like(value, Number(rounded))
  }),
  filesizeformat: builtin('value binary', (value, isBinary) => {
    const [size, base] = [parse(value), isTrue(isBinary) ? 1024 : 1000]
    if (size < base) return size === 1 ? '1 Byte' : `${Math.trunc(size)} Bytes`
    let power = 1
    while (power < 8 && size >= base ** (power + 1)) power++
    const prefix = 'kMGTPEZY'.charAt(power - 1)
    const unit = base === 1024 ? `${prefix.toUpperCase()}iB` : `${prefix}B`
    return `${toFixed(size / base ** power, 1)} ${unit}`
  })
}

/** A number of the same type as another. */
function like(model: Value | undefined, number: number): Value {
  return isFloat(model) ? float(number) : number
}

function parse(value: Value | undefined): number {
  if (isNumber(value) || value instanceof Undefined) return toNumber(value)
  const isNumeral = typeof value === 'string' && /^\s*[+-]?\.?\d(?![box])/i.test(value)
  return isNumeral ? Number(value.replaceAll('_', '')) : Number.NaN
}
