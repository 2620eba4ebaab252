// Python's two ways to fill in a text: `'%5.2f' % a` and `'{:5.2f}'.format(a)`.
import {spendText} from '../runtime/budget.js'
import {payFor} from '../runtime/calls.js'
import {repeat, repr, toText, withLongExponent} from '../runtime/print.js'
import {isNumber, type Keywords, Tuple, toNumber, type Value} from '../runtime/values.js'

export function percentFormat(format: string, given: Value): string {
  const values = given instanceof Tuple ? [...given].reverse() : [given]
  const field = /%(?:\(([^()]*)\))?([-+ #0]{0,5})(\d*)(\.\d+)?([a-zA-Z%])/g
  return payFor(format).replace(field, (_, key, flags: string, width, precision = '', type) => {
    if (type === '%') return type
    const value = key !== undefined && given instanceof Map ? given.get(key) : values.pop()
    if (value === undefined) throw new TypeError('the format has more fields than values')
    const align = flags.includes('-') ? '<' : flags.includes('0') ? '0=' : '>'
    if (type === 's' || type === 'r') {
      const text = type === 's' ? toText(value) : repr(value)
      return formatValue(text, `${align === '<' ? '<' : '>'}${width}${precision}`)
    }
    const sign = /[+ ]/.exec(flags)?.[0] ?? ''
    return formatValue(value, align + sign + width + precision + (type === 'i' ? 'd' : type))
  })
}

export function braceFormat(format: string, values: Value[], keywords: Keywords): string {
  let next = 0
  const field = /\{\{|\}\}|\{([^{}!:]*)(![rs])?(?::([^{}]*))?\}/g
  return payFor(format).replace(field, (all, name: string | undefined, conversion, spec = '') => {
    if (name === undefined) return all.slice(1)
    const [first = '', ...path] = name.split(/[.[\]]+/)
    let value = /^\d*$/.test(first) ? values[first ? Number(first) : next++] : keywords.get(first)
    for (const step of path.filter(Boolean)) {
      value = value instanceof Map ? value.get(step) : [value].flat()[Number(step)]
    }
    if (value === undefined) throw new TypeError(`the format has no value for \`${all}\``)
    return formatValue(conversion ? (conversion === '!r' ? repr : toText)(value) : value, spec)
  })
}

const specification = /^(?:(.)?([<>^=]))?([-+ ])?#?(0)?(\d*)([,_])?(?:\.(\d+))?([bdeEfFgosxX%])?$/u

function formatValue(value: Value, spec: string): string {
  const match = specification.exec(spec)
  if (!match) throw new TypeError(`\`${spec}\` is not a format`)
  const [, fill, align, plus = '-', zero, width, group, digits, type] = match
  const precision = digits === undefined ? undefined : Number(digits)
  const padding = fill ?? zero ?? ' '
  if (!spec || type === 's' || (!type && !isNumber(value))) {
    return pad(payFor(toText(value)).slice(0, precision), Number(width), align ?? '<', padding)
  }

  const number = toNumber(value)
  const sign = number < 0 ? '-' : plus.replace('-', '')
  const plain = type || digits ? numeral(Math.abs(number), type, precision) : toText(value)
  const body = plain
    .replace(/^-/, '')
    .replace(/^\d+/, (whole) => (group ? whole.replace(/\B(?=(?:\d{3})+$)/g, group) : whole))
  if ((align ?? (zero && '=')) === '=') {
    return sign + pad(body, Number(width) - sign.length, '>', padding)
  }
  return pad(sign + body, Number(width), align ?? '>', padding)
}

function numeral(size: number, type = 'g', precision = 6): string {
  const base = {b: 2, o: 8, d: 10, x: 16, X: 16}[type]
  let text: string
  if (base) text = BigInt(Math.trunc(size)).toString(base)
  else if (type === '%') text = `${toFixed(size * 100, precision)}%`
  else if (type === 'g') text = String(Number(size.toPrecision(precision || 1)))
  else if (/e/i.test(type)) text = withLongExponent(size.toExponential(precision))
  else text = toFixed(size, precision)
  return /[A-Z]/.test(type) ? text.toUpperCase() : text
}

/** Unlike JavaScript, Python rounds an exact half to the even side. */
export function toFixed(value: number, digits: number): string {
  const exact = value.toFixed(Math.min(100, digits + 40))
  const down = exact.slice(0, -40).replace(/\.$/, '')
  return /50{39}$/.test(exact) && /[02468]$/.test(down) ? down : value.toFixed(digits)
}

export function pad(text: string, width: number, align: string, fill = ' '): string {
  spendText(text.length)
  const room = Math.max(0, width - [...text].length)
  const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room
  return repeat(fill, before) + text + repeat(fill, room - before)
}
