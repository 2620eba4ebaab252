import type {SiteConfig} from '@pymd/site'
import {type ClockTime, parseDate, toClock} from '@pymd/site/dates'
import {escapeRegExp} from '@pymd/util'

/** The time of the build. As in MkDocs, `SOURCE_DATE_EPOCH` sets it. */
export function buildTime({env}: SiteConfig): number {
  const seconds = Number.parseInt(env.SOURCE_DATE_EPOCH ?? '', 10)
  return 1000 * (Number.isNaN(seconds) ? Math.floor(Date.now() / 1000) : seconds)
}

/** Read a date as YAML has it, with or without a time. */
export function parseTimestamp(value: unknown): ClockTime | undefined {
  if (typeof value !== 'string' || !/^\d{4}-\d\d?-\d\d?(?:$|[Tt ])/.test(value)) return undefined
  try {
    return parseDate(value)
  } catch {
    return undefined
  }
}

const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const directives: Readonly<Record<string, string>> = {
  Y: '\\d{4}',
  f: '\\d{1,6}',
  z: 'Z|[-+]\\d\\d:?\\d\\d',
  '%': '%',
  ...Object.fromEntries([...'ymdHIMS'].map((letter) => [letter, '\\d\\d?'])),
  ...Object.fromEntries([...'aAbBpZ'].map((letter) => [letter, '[a-z]{1,9}']))
}

/** Python's `strptime`, with English names. */
export function parseByFormat(text: string, format: string): ClockTime | undefined {
  const letters: string[] = []
  const pattern = format.replace(/%(.)|\s+|[^%\s]/g, (all, letter?: string) => {
    if (!letter) return all.trim() ? escapeRegExp(all) : '\\s+'
    letters.push(letter)
    return `(${directives[letter] ?? '(?!)'})`
  })
  const match = new RegExp(`^${pattern}$`, 'i').exec(text.toLowerCase())
  if (!match) return undefined

  const found = Object.fromEntries(letters.map((letter, index) => [letter, match[index + 1]]))
  const {Y, y, m = 1, d = 1, H = 0, I, M = 0, S = 0, p, z, b = found.B} = found
  const year = Y ?? (y ? Number(y) + (Number(y) < 69 ? 2000 : 1900) : 1900)
  const month = b ? months.indexOf(b.slice(0, 3)) + 1 : m
  const hour = I ? (Number(I) % 12) + (p === 'pm' ? 12 : 0) : H
  const clock = toClock([year, month, d, hour, M, S].map(Number))
  return clock && {clock, offset: z ? parseDate(`2000-01-01 00:00${z}`).offset : undefined}
}
