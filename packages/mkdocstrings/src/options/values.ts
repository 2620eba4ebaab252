import {pythonRegExp} from '@pymd/site'
import {isRecord} from '@pymd/util'

/** Gives the value to use, or `undefined` for one that is not what it `accepts`. */
export interface Option<Value> {
  fallback: Value
  accepts: string
  read(value: unknown): Value | undefined
}

export function option<Value>(
  fallback: Value,
  accepts: string,
  read: (value: unknown) => Value | undefined
): Option<Value> {
  return {fallback, accepts, read}
}

export const flag = (fallback: boolean): Option<boolean> =>
  option(fallback, '`true` or `false`', toFlag)

export const count = (fallback: number): Option<number> =>
  option(fallback, 'a whole number', (value) =>
    /^\d+$/.test(String(value)) ? Number(value) : undefined
  )

export const text = option('', 'a text', (value) =>
  isRecord(value) ? undefined : String(value ?? '')
)

export function oneOf<const Values extends unknown[]>(...values: Values): Option<Values[number]> {
  const accepts = `one of ${values.map((value) => `\`${value}\``).join(', ')}`
  return option(values[0], accepts, (given) => values.find((value) => value === given))
}

export function toFlag(value: unknown): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(String(value))) return true
  return /^(?:false|no|off|0|null)$/i.test(String(value)) ? false : undefined
}

export function toNames(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.map(String) : undefined
}

export interface Filter {
  pattern: RegExp
  keeps: boolean
}

export function toFilters(value: unknown): Filter[] | undefined {
  try {
    return toNames(value ?? [])?.map((filter) => ({
      pattern: pythonRegExp(filter.replace(/^!/, '')),
      keeps: !filter.startsWith('!')
    }))
  } catch {
    return undefined
  }
}
