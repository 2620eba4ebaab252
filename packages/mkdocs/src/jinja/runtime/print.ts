import {spend, spendText} from './budget.js'
import {Float, Instance, isNumber, Tuple, toNumber, Undefined, type Value} from './values.js'

/** Python's `str`. */
export function toText(value: Value = ''): string {
  if (typeof value === 'string') return value
  if (value === null) return 'None'
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  if (isNumber(value)) return numberText(toNumber(value), value instanceof Float)
  if (value instanceof Undefined) {
    return value.mode === 'strict' ? value.fail() : value.mode === 'keep' ? value.text : ''
  }
  if (value instanceof Instance) return value.more.text?.() ?? `<${value.type}>`
  if (typeof value === 'function') return '<function>'

  if (value instanceof Map) {
    return `{${join(Array.from(value, ([key, item]) => `${repr(key)}: ${repr(item)}`))}}`
  }
  const inside = join(value.map(repr))
  return value instanceof Tuple ? `(${inside}${value.length === 1 ? ',' : ''})` : `[${inside}]`
}

/** Python's `repr`. */
export function repr(value: Value): string {
  spend(1)
  if (typeof value !== 'string') return value instanceof Undefined ? 'Undefined' : toText(value)
  spendText(value.length)
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'"
  const escaped = value.replace(/[\\'\p{Cc}\xa0]/gu, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : character
    if ('\\\n\r\t'.includes(character)) return JSON.stringify(character).slice(1, -1)
    return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`
  })
  return quote + escaped + quote
}

/** Join texts, if the budget has room for the result. */
export function join(parts: string[], separator = ', '): string {
  spendText(parts.reduce((sum, part) => sum + part.length + separator.length, 0))
  return parts.join(separator)
}

export function repeat(text: string, count: number): string {
  spendText(text.length * count)
  return text.repeat(Math.max(0, count))
}

function numberText(value: number, isWholeFloat: boolean): string {
  if (!Number.isFinite(value))
    return String(value)
      .slice(0, value < 0 ? 4 : 3)
      .toLowerCase()
  if (Number.isInteger(value) && !isWholeFloat) return String(BigInt(value))
  const size = Math.abs(value)
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return withLongExponent(value.toExponential())
  return isWholeFloat ? `${value}.0` : String(value)
}

/** Python writes at least two digits of an exponent. */
export function withLongExponent(text: string): string {
  return text.replace(/(?<=e[+-])\d$/, '0$&')
}
