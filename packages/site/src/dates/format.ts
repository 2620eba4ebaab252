import {toInstant, type ZonedTime} from './zone.js'
import {zoneName} from './zone-name.js'

const day = 86_400_000
const pad = (number: number, width = 2): string => String(number).padStart(width, '0')

/** It stands for C's own locale, which has English names. */
const noLocale = 'en'
const shortDate = {day: '2-digit', month: '2-digit', year: 'numeric', timeZone: 'UTC'} as const

/** What `%c` and `%X` stand for. */
function customsOf(locale: string): {c: string; X: string} {
  if (locale === noLocale) return {c: '%a %b %e %T %Y', X: '%T'}
  return {c: '%a %d %b %Y %X %Z', X: locale === 'en-US' ? '%I:%M:%S %p' : '%T'}
}

const nameFormats = new Map<string, Intl.DateTimeFormat>()

function nameOf(
  clock: Date,
  locale: string,
  unit: 'month' | 'weekday',
  length: 'short' | 'long'
): string {
  const key = locale + unit + length
  const format =
    nameFormats.get(key) ?? new Intl.DateTimeFormat(locale, {[unit]: length, timeZone: 'UTC'})
  nameFormats.set(key, format)
  return format.format(clock)
}

/** The first of names such as `fr_FR.UTF-8` that `Intl` knows, or English. */
export function findLocale(names: string | readonly string[]): string {
  const tags = [names].flat().map((name) => name.replace(/[.@].*/, '').replace('_', '-'))
  const wellFormed = tags.filter((tag) => /^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(tag))
  return Intl.DateTimeFormat.supportedLocalesOf(wellFormed)[0] ?? noLocale
}

function dayOfYear(clock: Date): number {
  return Math.floor((Number(clock) - Date.UTC(clock.getUTCFullYear(), 0)) / day)
}

/** Counted from the year's first such weekday; the days before it are week 0. */
function week(clock: Date, firstWeekday: number): string {
  return pad(Math.floor((dayOfYear(clock) + 7 - ((clock.getUTCDay() + 7 - firstWeekday) % 7)) / 7))
}

/** A week of ISO 8601 belongs to the year of its Thursday. */
function thursday(clock: Date): Date {
  return new Date(Number(clock) + (4 - (clock.getUTCDay() || 7)) * day)
}

function zone(offset: number, separator: string): string {
  const minutes = Math.abs(offset)
  return `${offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}${separator}${pad(minutes % 60)}`
}

const directives: Record<string, (time: ZonedTime, locale: string) => string | number> = {
  a: ({clock}, locale) => nameOf(clock, locale, 'weekday', 'short'),
  A: ({clock}, locale) => nameOf(clock, locale, 'weekday', 'long'),
  b: ({clock}, locale) => nameOf(clock, locale, 'month', 'short'),
  B: ({clock}, locale) => nameOf(clock, locale, 'month', 'long'),
  c: (time, locale) => formatDate(time, customsOf(locale).c, locale),
  D: (time) => formatDate(time, '%m/%d/%y'),
  d: ({clock}) => pad(clock.getUTCDate()),
  e: ({clock}) => String(clock.getUTCDate()).padStart(2),
  f: ({clock}) => pad(clock.getUTCMilliseconds() * 1000, 6),
  F: (time) => formatDate(time, '%Y-%m-%d'),
  G: ({clock}) => thursday(clock).getUTCFullYear(),
  H: ({clock}) => pad(clock.getUTCHours()),
  I: ({clock}) => pad(clock.getUTCHours() % 12 || 12),
  j: ({clock}) => pad(dayOfYear(clock) + 1, 3),
  m: ({clock}) => pad(clock.getUTCMonth() + 1),
  M: ({clock}) => pad(clock.getUTCMinutes()),
  p: ({clock}) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  R: (time) => formatDate(time, '%H:%M'),
  s: (time) => Math.floor(toInstant(time) / 1000),
  T: (time) => formatDate(time, '%H:%M:%S'),
  S: ({clock}) => pad(clock.getUTCSeconds()),
  u: ({clock}) => clock.getUTCDay() || 7,
  U: ({clock}) => week(clock, 0),
  V: ({clock}) => pad(Math.floor(dayOfYear(thursday(clock)) / 7) + 1),
  w: ({clock}) => clock.getUTCDay(),
  W: ({clock}) => week(clock, 1),
  x: (time, locale) =>
    locale === noLocale ? formatDate(time, '%D') : time.clock.toLocaleDateString(locale, shortDate),
  X: (time, locale) => formatDate(time, customsOf(locale).X),
  y: ({clock}) => pad(clock.getUTCFullYear() % 100),
  Y: ({clock}) => clock.getUTCFullYear(),
  z: ({offset}) => zone(offset, ''),
  Z: zoneName,
  '%': () => '%'
}

/** `strftime`, where `%-d` drops leading zeros. A directive that is not known stays. */
export function formatDate(time: ZonedTime, format: string, locale = noLocale): string {
  return format.replace(/%(-?)(.)/g, (all, isBare: string, letter: string) => {
    const text = String(directives[letter]?.(time, locale) ?? all)
    return isBare ? text.replace(/^[0 ]+(?=.)/, '') : text
  })
}

/** ISO 8601 with the offset: `2020-07-01T09:30:00+02:00`. */
export function toIso({clock, offset}: ZonedTime): string {
  return clock.toISOString().replace(/(?:\.000)?Z/, zone(offset, ':'))
}
