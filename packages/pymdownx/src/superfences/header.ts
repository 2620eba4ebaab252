import {Cursor, parseAttributeList} from '@pymd/util'
import {entriesFor} from '../code/custom.js'
import type {CustomFence, FenceValidator} from './options.js'

/** What the text after an opening fence says. */
export interface Header {
  language: string
  /** What follows the language. */
  rest: string
  id: string
  classes: string[]
  options: Record<string, unknown>
  attrs: Record<string, string>
  /** The custom fence that took it, if one did. */
  custom: CustomFence | undefined
}

export interface HeaderRules {
  customFences: readonly CustomFence[]
  relaxedHeaders: boolean
  /** Whether something highlights the code, so that a title and marked lines mean something. */
  highlights: boolean
}

type Inputs = Record<string, string>

const blanks = /[ \t]+/y

/** Read `python title="a"` or `{.python #id}`. With other text, the line opens no fence. */
export function readHeader(text: string, rules: HeaderRules): Header | undefined {
  const info = text.trim()
  // Most fences name a language at most, and then only a custom fence has anything to validate.
  if (/^(?:\w[\w#.+-]*)?$/.test(info) && entriesFor(rules.customFences, info).length === 0) {
    return {
      language: info,
      rest: '',
      id: '',
      classes: [],
      options: {},
      attrs: {},
      custom: undefined
    }
  }

  const [word = ''] = text.trimStart().split(/[ \t]/, 1)
  const named = isLanguage(word)
  const rest = info.slice(named ? word.length : 0).trimStart()
  const header = {
    language: named ? word.replace(/^\.(?=.)/, '') : '',
    rest,
    id: '',
    classes: [] as string[]
  }

  const hasBraces = rest.startsWith('{') && rest.endsWith('}')
  const inputs = hasBraces ? readBraces(rest.slice(1, -1), header) : readOptions(rest)
  if (hasBraces && !named) header.language = header.classes.shift() ?? ''

  // Attributes need braces.
  const taken = inputs && validate(header.language, inputs, hasBraces, rules)
  if (taken) return Object.assign(header, taken)
  if (!rules.relaxedHeaders) return undefined
  const bare = validate(header.language, {}, true, rules)
  return Object.assign(header, bare ?? {options: {}, attrs: {}, custom: undefined})
}

function isLanguage(word: string): boolean {
  if (/^[\w#.+-]+$/.test(word)) return true
  return /[^ -~]/.test(word) && /^[\p{L}\p{N}_#.+-]+$/u.test(word)
}

function readBraces(text: string, header: Pick<Header, 'id' | 'classes'>): Inputs {
  const pairs = parseAttributeList(text.replaceAll('\t', ' ')).attributes.filter(([key, value]) => {
    if (key === 'id') header.id = value
    else if (key === '.') header.classes.push(value)
    return key !== 'id' && key !== '.'
  })
  return Object.fromEntries(pairs)
}

function readOptions(text: string): Inputs | undefined {
  const inputs: Inputs = {}
  const cursor = new Cursor(text)
  while (cursor.next) {
    const key = cursor.take(/\w+/y)
    const value = cursor.skip('=') ? readValue(cursor) : key
    if (!/^[a-z]/i.test(key) || value === undefined) return undefined
    if (cursor.next && !cursor.take(blanks)) return undefined
    inputs[key] = value
  }
  return inputs
}

function readValue(cursor: Cursor): string | undefined {
  const quote = cursor.next
  const value = cursor.quoted()
  // The reference overlooks a slip such as `a="b""`, unless it holds a word.
  while (value !== undefined && /[^ \t]/.test(cursor.next)) {
    while (!cursor.skip(quote)) {
      if (!cursor.take(/[^a-z]/iy)) return undefined
    }
  }
  return value
}

/** Offer the inputs to each custom fence for the language, and at last to the highlighter. */
function validate(
  language: string,
  inputs: Inputs,
  allowsAttrs: boolean,
  {customFences, highlights}: HeaderRules
): Pick<Header, 'options' | 'attrs' | 'custom'> | undefined {
  const entries: Array<CustomFence | undefined> = entriesFor(customFences, language)
  if (entries.at(-1)?.name !== '*') entries.push(undefined)

  for (const custom of entries) {
    const given = custom ? (custom.validator ?? 'default') : 'highlight'
    const validator =
      typeof given === 'function' ? given : given === 'highlight' && highlights ? known : anything
    const options = {}
    const attrs = {}
    const isTaken = validator(language, inputs, options, attrs)
    if (isTaken && (allowsAttrs || Object.keys(attrs).length === 0)) return {options, attrs, custom}
  }
  return undefined
}

const anything: FenceValidator = (_, inputs, __, attrs) => {
  Object.assign(attrs, inputs)
  return true
}

const known: FenceValidator = (_, inputs, options, attrs) => {
  for (const [key, value] of Object.entries(inputs)) {
    const isOption =
      key === 'title' ||
      (key === 'linenums' && /^\d/.test(value)) ||
      (key === 'hl_lines' && value.split(/[ \t]+/).every((range) => /^\d+(?:-\d+)?$/.test(range)))
    ;(isOption ? options : attrs)[key] = value
  }
  return true
}
