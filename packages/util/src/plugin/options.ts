import {refusePromises} from './promises.js'

/** What one option accepts: a test, and the words for it in an error. */
export interface Check {
  accepts: string
  test(value: unknown): boolean
  /** Gives what to use in place of a value that has passed the test. `subject` is for errors. */
  guard?(value: unknown, subject: string): unknown
}

/** A schema's key for advice on options that it lacks, by their names in camelCase. */
export const optionHints: unique symbol = Symbol.for('pymd.optionHints')

/** One check for each option of a plugin. */
export type Schema<Options> = {[Name in keyof Options]-?: Check} & {
  [optionHints]?: Readonly<Record<string, string>>
}

/** Whether a value is an object with string keys, as opposed to a list or a function. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** The checks that schemas are made of. */
export const is = {
  boolean: {accepts: 'a boolean', test: (value) => typeof value === 'boolean'} as Check,
  string: {accepts: 'a string', test: (value) => typeof value === 'string'} as Check,
  function: {accepts: 'a function', test: (value) => typeof value === 'function'} as Check,
  /** A function whose result is used at once. If it gives a promise, it throws by its option's name. */
  syncFunction: {
    accepts: 'a function',
    test: (value) => typeof value === 'function',
    guard: (value, subject) => refusePromises(value as object, subject)
  } as Check,
  integer: (min: number, max = Number.POSITIVE_INFINITY): Check => ({
    accepts: Number.isFinite(max)
      ? `an integer from ${min} to ${max}`
      : `an integer of ${min} or more`,
    test: (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max
  }),
  oneOf: (...values: unknown[]): Check => ({
    accepts: values.map(describeValue).join(' or '),
    test: (value) => values.includes(value)
  }),
  listOf: (item: Check): Check => ({
    accepts: `a list (each item ${item.accepts})`,
    test: (value) => Array.isArray(value) && value.every(item.test),
    ...(item.guard && {
      guard: (list, subject) => (list as unknown[]).map((value) => guard(item, value, subject))
    })
  }),
  mapOf: (item: Check): Check => ({
    accepts: `an object (each value ${item.accepts})`,
    test: (value) => isRecord(value) && Object.values(value).every(item.test),
    ...(item.guard && {guard: (map, subject) => guardFields(map as object, () => item, subject)})
  }),
  either: (...checks: Check[]): Check => ({
    accepts: checks.map((check) => check.accepts).join(' or '),
    test: (value) => checks.some((check) => check.test(value)),
    ...(checks.some((check) => check.guard) && {
      guard: (value, subject) =>
        guard(
          checks.find((check) => check.test(value)),
          value,
          subject
        )
    })
  })
}

function guard(check: Check | undefined, value: unknown, subject: string): unknown {
  return check?.guard && value !== undefined ? check.guard(value, subject) : value
}

/** Guard each field of an object with its check. */
export function guardFields(
  fields: object,
  checkOf: (name: string) => Check | undefined,
  subject: string
): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      guard(checkOf(name), value, `${subject}, at \`${name}\`,`)
    ])
  )
}

/**
 * Check options against a schema, and throw a `TypeError` that names `owner` if they do not fit.
 * The result has no `undefined` values, so it can be spread over defaults.
 */
export function checkOptions<Options extends object>(
  owner: string,
  schema: Schema<Options>,
  options: Readonly<Options> | null | undefined
): Options {
  if (options === null || options === undefined) return {} as Options
  if (!isRecord(options)) {
    throw new TypeError(`${owner}: options must be an object, not ${describeValue(options)}`)
  }

  const checks = new Map<string, Check>(Object.entries(schema))
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  for (const entry of given) {
    const [name, value] = entry
    const check = checks.get(name)
    if (!check) {
      throw new TypeError(`${owner}: unknown option \`${name}\`; ${adviceOn(name, schema)}`)
    }
    if (!check.test(value)) {
      throw new TypeError(
        `${owner}: option \`${name}\` accepts ${check.accepts}, not ${describeValue(value)}`
      )
    }
    if (check.guard) entry[1] = check.guard(value, `${owner}: option \`${name}\``)
  }
  return Object.fromEntries(given) as Options
}

function adviceOn(name: string, schema: Schema<Record<never, never>>): string {
  const camelCase = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())
  const known = Object.keys(schema)
  const hints = new Map(Object.entries(schema[optionHints] ?? {}))
  const hint = known.includes(camelCase) ? `write \`${camelCase}\`` : hints.get(camelCase)
  return hint ?? `it accepts ${known.join(', ') || 'no options'}`
}

/** A short description of any value, for error messages. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'this list'
  return typeof value === 'object' && value !== null ? 'this object' : String(value)
}

/** Settings as a user gives them: each may be left out. */
export type Optional<Settings> = {[Name in keyof Settings]?: Settings[Name] | undefined}

/** Check options, and fill in what is missing. */
export function withDefaults<Settings extends object, Options extends object>(
  owner: string,
  schema: NoInfer<Schema<Options>>,
  defaults: Settings,
  options: Options | null | undefined
): Settings {
  return {...defaults, ...checkOptions<Options>(owner, schema, options)}
}
