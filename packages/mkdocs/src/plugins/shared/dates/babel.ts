// Dates as Python's Babel writes them. Both it and `Intl` have their words from Unicode's CLDR.
import {formatDate, toInstant, type ZonedTime} from '@pymd/site/dates'

type Style = NonNullable<Intl.DateTimeFormatOptions['dateStyle']>
type Field = (time: ZonedTime, width: number, locale: string) => string

const styles = new Set(['full', 'long', 'medium', 'short'])
const formats = new Map<string, Intl.DateTimeFormat>()

/** Format a date by the name of a style, such as `long`, or by a pattern, such as `MMMM yyyy`. */
export function formatBabel(time: ZonedTime, format: string, locale: string): string {
  if (styles.has(format)) return formatOf(locale, {dateStyle: format as Style}).format(time.clock)
  return format.replace(/'((?:[^']|'')*)'|([a-z])\2*/gi, (all, quoted?: string, letter = '') => {
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'"
    return fields[letter]?.(time, all.length, locale) ?? all
  })
}

/** The short name of a time's zone, such as `CEST`. Each region has names only for its own. */
export function zoneName(time: ZonedTime): string {
  const options = {timeZone: time.zone ?? 'UTC', timeZoneName: 'short'} as const
  const names = ['en-US', 'en-GB', 'en-AU', 'en-IN'].map((locale) =>
    partOf(new Date(toInstant(time)), locale, options, 'timeZoneName')
  )
  const name = time.zone || time.offset === 0 ? names.find((each) => !/\d/.test(each)) : undefined
  return name ?? formatDate(time, '%z')
}

function formatOf(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options)
  const fixed = {timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn'}
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, {...fixed, ...options})
  formats.set(key, format)
  return format
}

function partOf(
  clock: Date,
  locale: string,
  options: Intl.DateTimeFormatOptions,
  type: Intl.DateTimeFormatPartTypes
): string {
  const parts = formatOf(locale, options).formatToParts(clock)
  return parts.find((part) => part.type === type)?.value ?? ''
}

const pad = (value: string | number, width: number): string =>
  String(Number(value)).padStart(width, '0')

const lengthOf = (width: number) => (width === 4 ? 'long' : width === 5 ? 'narrow' : 'short')

/** A field that is the number which a directive of `strftime` gives. */
function numeric(directive: string): Field {
  return (time, width) => pad(formatDate(time, directive), width)
}

function year(directive: string): Field {
  return (time, width) => pad(formatDate(time, directive).slice(width === 2 ? -2 : 0), width)
}

const monthAlone: Field = ({clock}, width, locale) =>
  width < 3
    ? pad(clock.getUTCMonth() + 1, width)
    : formatOf(locale, {month: lengthOf(width)}).format(clock)

/** Beside a day, some languages decline a month's name, and some write only its number. */
const month: Field = (time, width, locale) => {
  const options = {month: lengthOf(width), day: 'numeric'} as const
  const name = width < 3 ? '' : partOf(time.clock, locale, options, 'month')
  return /^\d*$/.test(name) ? monthAlone(time, width, locale) : name
}

const weekday: Field = ({clock}, width, locale) =>
  partOf(clock, locale, {weekday: lengthOf(width), month: 'long', day: 'numeric'}, 'weekday')

const quarter: Field = ({clock}, width) => {
  const number = Math.floor(clock.getUTCMonth() / 3) + 1
  return width < 3 ? pad(number, width) : `Q${number}`
}

const offset: Field = (time, width) =>
  formatDate(time, '%z').replace(/\d\d$/, width === 3 || width === 5 ? ':$&' : '$&')

const fields: Readonly<Record<string, Field>> = {
  G: ({clock}, width, locale) => partOf(clock, locale, {era: lengthOf(width)}, 'era'),
  y: year('%Y'),
  Y: year('%G'),
  u: year('%Y'),
  Q: quarter,
  q: quarter,
  M: month,
  L: monthAlone,
  w: numeric('%V'),
  d: numeric('%d'),
  D: numeric('%j'),
  E: weekday,
  e: weekday,
  c: weekday,
  a: ({clock}, _, locale) => partOf(clock, locale, {hour: 'numeric', hour12: true}, 'dayPeriod'),
  h: numeric('%I'),
  H: numeric('%H'),
  m: numeric('%M'),
  s: numeric('%S'),
  z: zoneName,
  Z: (time) => formatDate(time, '%z'),
  x: offset,
  X: offset
}
