import {decodeReferences} from '@pymd/util'
import {encodeSegment} from '../../urls.js'
import {spend} from '../runtime/budget.js'
import {builtin} from '../runtime/calls.js'
import {compare} from '../runtime/compare.js'
import {join, repeat, repr, toText} from '../runtime/print.js'
import {
  type Callable,
  isNumber,
  isTrue,
  itemsOf,
  refuse,
  toNumber,
  tuple,
  Undefined,
  type Value
} from '../runtime/values.js'
import {percentFormat} from './format.js'
import {toDict} from './methods.js'
import {capitalize, linesOf, stringMethods} from './string-methods.js'

const method = (name: string) => stringMethods.get(name) as Callable
const escapeFilter = builtin('s', (value) => escapeHtml(toText(value)))

/** Jinja's filters that give text. */
export const textFilters: Record<string, Callable> = {
  upper: method('upper'),
  lower: method('lower'),
  capitalize: method('capitalize'),
  center: method('center'),
  replace: method('replace'),
  trim: method('strip'),
  title: builtin('s', (value) => toText(value).replace(/[^\s<[({-]+/g, capitalize)),
  string: builtin('s', toText),
  safe: builtin('s', toText),
  pprint: builtin('value', (value = null) => repr(value)),
  e: escapeFilter,
  escape: escapeFilter,
  forceescape: escapeFilter,
  format: ([text, ...values], keywords) =>
    percentFormat(toText(text), keywords.size > 0 ? new Map(keywords) : tuple(values)),
  wordcount: builtin('s', (value) => toText(value).match(/[\p{L}\p{N}_]+/gu)?.length ?? 0),
  striptags: builtin('value', (value) => {
    const bare = toText(value).replace(/<!--(?:(?!<!--).)*?-->|<[^<>]*>/gs, '')
    return decodeReferences(bare.replace(/\s+/g, ' ').trim())
  }),
  indent: builtin('s width first blank', (value, width = 4, first, blank) => {
    const indent = typeof width === 'string' ? width : repeat(' ', toNumber(width))
    const isIndented = (line: string, index: number) =>
      index ? line || isTrue(blank) : isTrue(first)
    const lines = linesOf(`${toText(value)}\n`)
    return join(
      lines.map((line, index) => (isIndented(line, index) ? indent + line : line)),
      '\n'
    )
  }),
  truncate: builtin(
    's length killwords end leeway',
    (value, length = 255, cuts, end = '...', leeway) => {
      const characters = itemsOf(toText(value))
      if (characters.length <= toNumber(length) + toNumber(leeway ?? 5)) return toText(value)
      const kept = characters.slice(0, toNumber(length) - toText(end).length).join('')
      const space = isTrue(cuts) ? -1 : kept.lastIndexOf(' ')
      return (space === -1 ? kept : kept.slice(0, space)) + toText(end)
    }
  ),
  wordwrap: builtin(
    's width break_long_words wrapstring',
    (value, width = 79, cuts = true, separator) => {
      const lines = linesOf(toText(value)).flatMap((line) =>
        wrap(line, toNumber(width), isTrue(cuts))
      )
      return join(lines, toText(separator ?? '\n'))
    }
  ),
  urlencode: builtin('value', (value = '') => {
    if (!(value instanceof Map || value instanceof Undefined || Array.isArray(value))) {
      return encodeSegment(toText(value)).replaceAll('%2F', '/')
    }
    const encode = (part: Value) => encodeSegment(toText(part)).replaceAll('%20', '+')
    return join(
      Array.from(toDict(value), (pair) => join(pair.map(encode), '=')),
      '&'
    )
  }),
  urlize: builtin('value', (value) =>
    escapeHtml(toText(value)).replace(/(?<![^\s(])(?:https?:\/\/|www\.)\S*[^\s).,]/g, (url) => {
      const href = url.startsWith('www') ? `https://${url}` : url
      return `<a href="${href}" rel="noopener">${url}</a>`
    })
  ),
  xmlattr: builtin('d autospace', (value, hasSpace = true) => {
    const pairs = [...toDict(value)].filter(
      ([, item]) => item !== null && !(item instanceof Undefined)
    )
    const text = join(
      pairs.map(([key, item]) => ` ${escapeHtml(toText(key))}="${escapeHtml(toText(item))}"`),
      ''
    )
    return isTrue(hasSpace) ? text : text.slice(1)
  }),
  tojson: builtin('value indent', (value = null, indent = null) =>
    toJson(value, indent === null ? undefined : repeat(' ', toNumber(indent)), '\n')
  )
}

export function escapeHtml(text: string): string {
  const named: Record<string, string> = {'&': 'amp', '<': 'lt', '>': 'gt'}
  return text.replace(/[&<>"']/g, (mark) => `&${named[mark] ?? `#${mark.charCodeAt(0)}`};`)
}

function wrap(text: string, width: number, cutsWords: boolean): string[] {
  const lines: string[] = []
  let line = ''
  for (let word of text.match(/ *(?:[^ -]+-?|-)| +/g) ?? []) {
    while (word.trim() && line.length + word.length > width) {
      spend(1)
      const isCut = cutsWords && word.trim().length > width
      if (!line && !isCut) break
      const room = isCut ? Math.max(line ? 0 : 1, width - line.length) : 0
      lines.push((line + word.slice(0, room)).trimEnd())
      line = ''
      word = word.slice(room).trimStart()
    }
    line += word
  }
  return [...lines, line.trimEnd()]
}

/** As Jinja writes it: with sorted keys, in ASCII, and safe in HTML. */
function toJson(value: Value, indent: string | undefined, margin: string): string {
  spend(1)
  if (typeof value === 'string') {
    const code = (mark: string) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`
    return join([JSON.stringify(value).replace(/[<>&'\x80-\uffff]/g, code)], '')
  }
  if (value === null || typeof value === 'boolean') return String(value)
  if (isNumber(value)) return toText(value)
  if (!(value instanceof Map) && !Array.isArray(value)) return refuse('a value of JSON', value)

  const inner = margin + (indent ?? '')
  const write = (item: Value = null) => toJson(item, indent, inner)
  const parts = Array.isArray(value)
    ? value.map(write)
    : itemsOf(value)
        .sort(compare)
        .map((key) => `${write(toText(key))}: ${write(value.get(key))}`)
  const isFlat = indent === undefined || parts.length === 0
  const inside = isFlat ? join(parts) : inner + join(parts, `,${inner}`) + margin
  return Array.isArray(value) ? `[${inside}]` : `{${inside}}`
}
