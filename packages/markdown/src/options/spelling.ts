// The one place that knows how Python spells the names and values of options.
import {type Check, describeValue, isRecord} from '@pymd/util'

export type Config = Record<string, unknown>
export type Checks = Readonly<Partial<Record<string, Check>>>

type SnakeCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : Name

/** Options under their own names and in snake_case, with strings allowed for booleans. */
export type EitherSpelling<Options> = {
  [Name in keyof Options & string as Name | SnakeCase<Name>]?:
    | Options[Name]
    | (true extends Options[Name] ? string & {} : never)
}

/** `base_url` and `BASE_URL` as `baseUrl`. */
export function camelCase(name: string): string {
  const lower = name === name.toUpperCase() ? name.toLowerCase() : name
  return lower.replace(/(?<=[a-z])_([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

/** Options from a map or a list of pairs, with camelCase names. The keys of values are data. */
export function renameOptions(owner: string, options: unknown, rename = camelCase): Config {
  const spellings = new Map<string, string>()
  const entries = entriesOf(`${owner}: options`, options).filter(([, value]) => value !== undefined)
  return Object.fromEntries(
    entries.map(([given, value]) => {
      const name = rename(given)
      const other = spellings.get(name) ?? given
      if (other !== given) {
        throw new TypeError(`${owner}: \`${other}\` and \`${given}\` are one option; give it once`)
      }
      spellings.set(name, given)
      return [name, value]
    })
  )
}

/** The entries of what Python's `dict()` takes. */
export function entriesOf(subject: string, value: unknown): Array<[string, unknown]> {
  if (value === undefined || value === null) return []
  if (isRecord(value)) return Object.entries(value)
  const pairs: unknown = value instanceof Map ? [...value] : value
  if (Array.isArray(pairs) && pairs.every(isPair)) return pairs
  throw new TypeError(`${subject} must be a map or a list of pairs, not ${describeValue(value)}`)
}

function isPair(value: unknown): value is [string, unknown] {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === 'string'
}

/** Read each value as the type that its option takes. What fits no type is left to the check. */
export function convertValues(options: Config, checks: Checks): Config {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => {
      const check = Object.hasOwn(checks, name) ? checks[name] : undefined
      const fitting = check ? readings(value).filter(check.test) : []
      if (fitting.length > 0) return [name, fitting[0]]
      return [name, check && value === null ? undefined : value]
    })
  )
}

/** What a value can mean, likeliest first: `permalink: 'True'` is a flag, not the link's text. */
function readings(value: unknown): unknown[] {
  if (value === null) return [null, false, '']
  if (value instanceof Set) return [[...value]]
  if (typeof value === 'number') return [value, ...flagOf(String(value)), String(value)]
  if (typeof value !== 'string') return [value]

  const none = value.toLowerCase() === 'none' ? [null] : []
  const numbers = /^\s*\d[\d\s]*$/.test(value)
    ? [Number(value), value.match(/\d+/g)?.map(Number)]
    : []
  return [...none, ...flagOf(value), value, ...numbers]
}

function flagOf(text: string): boolean[] {
  if (/^(?:true|yes|y|on|1)$/i.test(text)) return [true]
  return /^(?:false|no|n|off|0|none)$/i.test(text) ? [false] : []
}

/** Also drops the `ALLOWED_` of mdx_bleach's constants. */
export function bleachName(name: string): string {
  return camelCase(name.replace(/^allowed_/i, ''))
}
