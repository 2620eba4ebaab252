import {spend} from '../runtime/budget.js'
import {builtin, call, table} from '../runtime/calls.js'
import {join, toText} from '../runtime/print.js'
import {type Callable, isTrue, itemsOf, toNumber, tuple, type Value} from '../runtime/values.js'
import {braceFormat, pad} from './format.js'

type Method = (text: string, ...values: Value[]) => Value

const method = (parameters: string, body: Method): Callable =>
  builtin(`self ${parameters}`, (text, ...values) => body(toText(text), ...values))
const matching = (pattern: RegExp): Callable => method('', (text) => pattern.test(text))
const affixes = (given: Value = ''): string[] =>
  (Array.isArray(given) ? itemsOf(given) : [given]).map(toText)

/** Python's methods of `str`. Each takes the text first, so that some also serve as filters. */
export const stringMethods = table<Callable>({
  upper: method('', (text) => text.toUpperCase()),
  lower: method('', (text) => text.toLowerCase()),
  casefold: method('', (text) => text.toUpperCase().toLowerCase()),
  capitalize: method('', capitalize),
  title: method('', (text) => text.replace(/\p{Cased}+/gu, capitalize)),
  swapcase: method('', (text) =>
    text.replace(/(\p{Lu})|\p{Ll}/gu, (one, upper) =>
      upper ? one.toLowerCase() : one.toUpperCase()
    )
  ),
  strip: method('chars', (text, chars) => stripEnd(stripStart(text, chars), chars)),
  lstrip: method('chars', stripStart),
  rstrip: method('chars', stripEnd),
  removeprefix: method('prefix', (text, given) =>
    text.startsWith(toText(given)) ? text.slice(toText(given).length) : text
  ),
  removesuffix: method('suffix', (text, given) =>
    text.endsWith(toText(given)) ? text.slice(0, text.length - toText(given).length) : text
  ),
  startswith: method('prefix start', (text, given, start = 0) =>
    affixes(given).some((prefix) => text.slice(toNumber(start)).startsWith(prefix))
  ),
  endswith: method('suffix', (text, given) => affixes(given).some((end) => text.endsWith(end))),
  find: method('sub start', (text, part, start = 0) => text.indexOf(toText(part), toNumber(start))),
  rfind: method('sub', (text, part) => text.lastIndexOf(toText(part))),
  index: method('sub', (text, part) => found(text.indexOf(toText(part)))),
  rindex: method('sub', (text, part) => found(text.lastIndexOf(toText(part)))),
  count: method('sub', (text, part) => text.split(toText(part)).length - 1),
  replace: method('old new count', (text, old, fresh, count) => {
    const parts = old === '' ? ['', ...text, ''] : text.split(toText(old))
    return join(limited(parts, toText(old), count), toText(fresh))
  }),
  split: method('sep maxsplit', split),
  rsplit: method('sep maxsplit', (text, separator = null, count) =>
    split(reversed(text), separator === null ? null : reversed(toText(separator)), count)
      .map(reversed)
      .reverse()
  ),
  splitlines: method('keepends', (text, keepsEnds) => linesOf(text, isTrue(keepsEnds))),
  partition: method('sep', (text, given) => partition(text, toText(given), false)),
  rpartition: method('sep', (text, given) => partition(text, toText(given), true)),
  join: method('items', (text, items) => join(itemsOf(items).map(toText), text)),
  ljust: method('width fill', (text, width, fill = ' ') =>
    pad(text, toNumber(width), '<', toText(fill))
  ),
  rjust: method('width fill', (text, width, fill = ' ') =>
    pad(text, toNumber(width), '>', toText(fill))
  ),
  center: method('width fill', (text, given = 80, fill = ' ') => {
    const width = toNumber(given)
    // In an odd width, Python puts the spare character first.
    const hasSpare = width % 2 === 1 && text.length % 2 === 0 && text.length < width
    return pad(hasSpare ? toText(fill) + text : text, width, '^', toText(fill))
  }),
  zfill: method('width', (text, width) => {
    const sign = /^[+-]?/.exec(text)?.[0] ?? ''
    return sign + pad(text.slice(sign.length), toNumber(width) - sign.length, '>', '0')
  }),
  format: ([text, ...values], keywords) => braceFormat(toText(text), values, keywords),
  isdigit: matching(/^\p{Nd}+$/u),
  isdecimal: matching(/^\p{Nd}+$/u),
  isnumeric: matching(/^\p{N}+$/u),
  isalpha: matching(/^\p{L}+$/u),
  isalnum: matching(/^[\p{L}\p{N}]+$/u),
  isspace: matching(/^\s+$/),
  islower: matching(/^(?!.*\p{Lu}).*\p{Ll}/su),
  isupper: matching(/^(?!.*\p{Ll}).*\p{Lu}/su)
})

export function stringMethod(text: string, name: string): Callable | undefined {
  const body = stringMethods.get(name)
  return body && ((values, keywords, scope) => call(body, [text, ...values], keywords, scope))
}

export function capitalize(text: string): string {
  const [first = ''] = text
  return first.toUpperCase() + text.slice(first.length).toLowerCase()
}

export function linesOf(text: string, keepsEnds = false): string[] {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? []
  spend(lines.length)
  return keepsEnds ? lines : lines.map((line) => line.replace(/\r?\n/, ''))
}

function stripStart(text: string, characters: Value = null): string {
  if (characters === null) return text.trimStart()
  const stripped = new Set(toText(characters).split(''))
  let start = 0
  while (stripped.has(text.charAt(start))) start++
  return text.slice(start)
}

function stripEnd(text: string, characters: Value = null): string {
  if (characters === null) return text.trimEnd()
  const stripped = new Set(toText(characters).split(''))
  let end = text.length
  while (stripped.has(text.charAt(end - 1))) end--
  return text.slice(0, end)
}

function split(text: string, separator: Value = null, count: Value = null): string[] {
  if (separator !== null) return limited(text.split(toText(separator)), toText(separator), count)
  const words = limited(text.match(/\S+\s*/g) ?? [], '', count)
  return words.map((word, index) => (index === count ? word : word.trimEnd()))
}

/** Join again what follows the first `count` cuts. */
function limited(parts: string[], separator: string, count: Value = null): string[] {
  spend(parts.length)
  const limit = toNumber(count ?? -1)
  if (limit < 0 || limit >= parts.length) return parts
  return [...parts.slice(0, limit), parts.slice(limit).join(separator)]
}

function partition(text: string, separator: string, isFromEnd: boolean): Value {
  const at = isFromEnd ? text.lastIndexOf(separator) : text.indexOf(separator)
  if (at === -1) return tuple(isFromEnd ? ['', '', text] : [text, '', ''])
  return tuple([text.slice(0, at), separator, text.slice(at + separator.length)])
}

function reversed(text: string): string {
  return itemsOf(text).reverse().join('')
}

export function found(index: number): number {
  if (index === -1) throw new RangeError('the value is not found')
  return index
}
