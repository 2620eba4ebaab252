// What Python does with literal values. All else throws, and so counts as needing Python.
import {isRecord} from '@pymd/util'
import {fill} from '../fill.js'

/** Each line of a file could double a value. */
const maxLength = 1_000_000

export function needsPython(): never {
  throw new Error('needs Python')
}

export function bounded<Value extends {length: number}>(value: Value): Value {
  return value.length > maxLength ? needsPython() : value
}

export function add(left: unknown, right: unknown): unknown {
  if (Array.isArray(left) && Array.isArray(right)) return bounded([...left, ...right])
  if (typeof left === 'string' && typeof right === 'string') return bounded(left + right)
  return typeof left === 'number' && typeof right === 'number' ? left + right : needsPython()
}

export function toPlainText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : needsPython()
}

/** `'%s/a' % value`. */
export function interpolate(text: unknown, given: unknown): string {
  if (typeof text !== 'string') return needsPython()
  const values = [given].flat()
  const replace = (_: string, letter: string): string =>
    letter === '%' ? '%' : /[ds]/.test(letter) ? toPlainText(values.shift()) : needsPython()
  return bounded(text.replace(/%(.?)/g, replace))
}

export function itemOf(value: unknown, key: unknown): unknown {
  if (Array.isArray(value) && typeof key === 'number') return value.at(key) ?? needsPython()
  return isRecord(value) && Object.hasOwn(value, String(key)) ? value[String(key)] : needsPython()
}

/** The result of a method that changes nothing. */
export function callMethod(value: unknown, name: string, list: unknown[], named: object): unknown {
  const [first] = list
  if (typeof value !== 'string') return name === 'copy' ? value : needsPython()
  if (name === 'split' && list.length === 0) return value.match(/\S+/g) ?? []
  if (name === 'split' && list.length === 1) return value.split(toPlainText(first))
  if (name === 'join' && Array.isArray(first)) return bounded(first.map(toPlainText).join(value))
  if (name !== 'format') return needsPython()
  return bounded(
    fill(value, (key) => toPlainText(key ? itemOf({...list, ...named}, key) : list.shift()))
  )
}

/** What a value becomes by a method that changes it. */
export function changeBy(value: unknown, name: string, [first]: unknown[], named: object): unknown {
  if (name === 'append') return add(value, [first])
  if (name === 'extend') return add(value, first)
  if (name === 'remove' && Array.isArray(value)) return value.filter((item) => item !== first)
  const more = first ?? {}
  return name === 'update' && isRecord(value) && isRecord(more)
    ? {...value, ...more, ...named}
    : needsPython()
}

const escapes: Record<string, string> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v'
}

/** A string as it is written, with its prefix and quotes. `lookUp` serves an f-string. */
export function readString(written: string, lookUp: (name: string) => unknown): string {
  const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')(.*)\2$/s.exec(written) ?? []
  const text = /r/i.test(prefix)
    ? body
    : body.replace(/\\(?:x\w\w|u\w{4}|U\w{8}|[0-7]{1,3}|.)/gs, unescaped)
  return /f/i.test(prefix) ? bounded(fill(text, (name) => toPlainText(lookUp(name.trim())))) : text
}

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1)
  if (/[0-7]/.test(letter)) return String.fromCodePoint(Number.parseInt(sequence.slice(1), 8))
  if (/[uUx]/.test(letter)) return String.fromCodePoint(Number(`0x${sequence.slice(2)}`))
  return letter === 'N' ? needsPython() : (escapes[letter] ?? sequence)
}
