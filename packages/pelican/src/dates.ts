/// <reference types="node" />
import {statSync} from 'node:fs'
import {
  findLocale,
  formatDate,
  fromInstant,
  inZone,
  parseDate,
  toClock,
  type ZonedTime
} from '@pymd/site/dates'
import {type Field, layOut} from './fill.js'
import {type Metadata, toText} from './metadata.js'
import type {Settings} from './settings/types.js'

const attributes = new Map(
  Object.entries({year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', second: '%S'})
)

/** Pelican fills in only the directives of C89 and of ISO weeks. Others, such as `%e`, stay. */
export function strftime(time: ZonedTime, format: string, locale: string): string {
  const known = /^%-?[%ABGHIMSU-Za-dfjmpuw-z]/
  return format.replace(/%-?./g, (part) =>
    known.test(part) ? formatDate(time, part, locale) : part
  )
}

/** `{date:%Y}`, `{date.year}` or `{date.month:02d}`. */
export function dateField(time: ZonedTime, locale: string): Field {
  return (attribute, format) => {
    if (!attribute) return strftime(time, format || '%Y-%m-%d', locale)
    const directive = attributes.get(attribute)
    return directive && layOut(Number(formatDate(time, directive)), format)
  }
}

/** An entry's dates, from its header or else from `DEFAULT_DATE`. */
export function readDates(
  metadata: Metadata,
  sourcePath: string,
  {DEFAULT_DATE, TIMEZONE}: Settings
): Record<'date' | 'modified', ZonedTime | undefined> {
  const zone = toText(metadata.timezone) ?? TIMEZONE
  const read = (value: unknown): ZonedTime | undefined =>
    value === undefined ? undefined : inZone(parseDate(toText(value) ?? ''), zone)

  function fallback(): ZonedTime | undefined {
    if (!DEFAULT_DATE) return undefined
    if (DEFAULT_DATE === 'fs') return fromInstant(Math.floor(statSync(sourcePath).mtimeMs), zone)
    if (typeof DEFAULT_DATE === 'string') return read(DEFAULT_DATE)
    const clock = toClock(DEFAULT_DATE)
    if (!clock) throw new Error('`DEFAULT_DATE` is not a date')
    return inZone({clock}, zone)
  }

  return {
    date: read(metadata.date) ?? fallback(),
    modified: read(metadata.modified) ?? (DEFAULT_DATE === 'fs' ? fallback() : undefined)
  }
}

/** A date in the format of its entry, of its language or of the blog. */
export function showDate(
  date: ZonedTime,
  lang: string,
  metadata: Metadata,
  settings: Settings,
  locale: string
): string {
  const given = toText(metadata.date_format) ?? settings.DATE_FORMATS[lang]
  if (Array.isArray(given)) return strftime(date, given[1], findLocale(given[0]))
  return strftime(date, typeof given === 'string' ? given : settings.DEFAULT_DATE_FORMAT, locale)
}
