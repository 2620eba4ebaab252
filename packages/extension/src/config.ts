import {type Check, describeValue, is, isRecord, type Schema} from '@pymd/util'

export interface BoolOptions {
  /** With `false`, an unknown word gives `null` (default: `true`). */
  failOnErrors?: boolean | undefined
  /** Whether `'none'`, `null` and `undefined` give `null` (default: `false`). */
  preserveNone?: boolean | undefined
}

const truthy = /^(?:true|yes|y|on|1)$/i
const falsy = /^(?:false|no|n|off|0|none)$/i

/** Read `'yes'`, `'Off'`, `'1'` and the like. Any other string throws. */
export function parseBoolValue(value: unknown): boolean
export function parseBoolValue(value: unknown, options: BoolOptions): boolean | null
export function parseBoolValue(
  value: unknown,
  {failOnErrors = true, preserveNone = false}: BoolOptions = {}
): boolean | null {
  if (preserveNone && (value === null || value === undefined)) return null
  if (typeof value !== 'string') return Boolean(value)
  if (preserveNone && value.toLowerCase() === 'none') return null
  if (truthy.test(value)) return true
  if (falsy.test(value)) return false
  if (failOnErrors) throw new TypeError(`Cannot read ${describeValue(value)} as a boolean`)
  return null
}

const booleanWord: Check = {
  accepts: 'a word for one, such as "yes"',
  test: (value) => typeof value === 'string' && (truthy.test(value) || falsy.test(value))
}

/** An option accepts values of its default's type. */
function checkFor(fallback: unknown): Check {
  if (typeof fallback === 'boolean') return is.either(is.boolean, booleanWord)
  if (Array.isArray(fallback)) return {accepts: 'a list', test: Array.isArray}
  if (isRecord(fallback)) return {accepts: 'an object', test: isRecord}
  if (typeof fallback === 'function') return is.syncFunction
  if (typeof fallback === 'object' || fallback === undefined) {
    return is.either(is.syncFunction, {accepts: 'anything', test: () => true})
  }
  return {accepts: `a ${typeof fallback}`, test: (value) => typeof value === typeof fallback}
}

export function schemaFor<Options>(defaults: object): Schema<Options> {
  const checks = Object.entries(defaults).map(([name, value]) => [name, checkFor(value)])
  return Object.fromEntries(checks)
}

export function resolveConfig<Config extends object>(defaults: Config, options: object): Config {
  const given = Object.entries(options).map(([name, value]) => [
    name,
    typeof defaults[name as keyof Config] === 'boolean' ? parseBoolValue(value) : value
  ])
  return {...defaults, ...Object.fromEntries(given)}
}
