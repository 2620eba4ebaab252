import {checkZone} from '@pymd/site/dates'
import {type Check, checkOptions, is, type Schema} from '@pymd/util'
import {table} from './table.js'
import type {Settings} from './types.js'

const rows = new Map<string, [fallback: unknown, check: Check]>(Object.entries(table))

/** A file's value as its setting takes it, since Python lets any value stand for true or false. */
export function fitSetting(name: string, value: unknown): {value: unknown} | {accepts: string} {
  const [, check] = rows.get(name) ?? []
  if (!check || check.test(value)) return {value}
  const isEmpty = !value || (typeof value === 'object' && Object.keys(value).length === 0)
  if (check === is.boolean) return {value: !isEmpty}
  const blank = isEmpty ? [null, [], {}, ''].filter(check.test) : []
  return blank.length > 0 ? {value: blank[0]} : {accepts: check.accepts}
}

/** Check the settings that we read, and fill in Pelican's defaults. */
export function toSettings(given: Record<string, unknown>): Settings {
  const schema = Object.fromEntries([...rows].map(([name, [, check]]) => [name, check]))
  const known = Object.fromEntries(Object.entries(given).filter(([name]) => rows.has(name)))
  const settings = {
    ...Object.fromEntries([...rows].map(([name, [fallback]]) => [name, fallback])),
    ...given,
    ...checkOptions('loadBlog', schema as Schema<typeof known>, known)
  } as unknown as Settings

  try {
    checkZone(settings.TIMEZONE)
  } catch (error) {
    throw new TypeError(`loadBlog: \`TIMEZONE\`: ${(error as Error).message}`)
  }
  return settings
}
