import type {ClockTime} from './zone.js'

const months =
  'january february march april may june july august september october november december'.split(' ')

const compact = /^(\d{4})(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)?)?(?!\d)/
const bareHour = /(?<=^\d{4}-\d\d-\d\d[t ])(\d\d)(\d\d)?$/
const time =
  /(?<!\d)(?<hour>\d\d?)(?:[:h](?<minute>\d\d?)(?::(?<second>\d\d?(?:[.,]\d+)?))?|(?= ?[ap]\.?m)) ?(?<half>[ap]\.?m\b\.?)? ?(?<name>[a-z]{1,5}\b)? ?(?:(?<sign>[-+])(?<hours>\d\d?):?(?<minutes>\d\d)?)?(?: ?\([a-z]+\))?/
const filler =
  /\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|at|on|of)\b|(?<=\d)(?:st|nd|rd|th|t)\b/g

/**
 * Read a date as people write them for Pelican: `2020-03-01 9:30`, `March 1st, 2020 9:30 pm`,
 * `Sun, 01 Mar 2020 09:30:00 +0100`. In `03/01/2020` the month is first, if it can be.
 */
export function parseDate(given: string): ClockTime {
  const text = given
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim()
    .replace(
      compact,
      (_, y, m, d, h, min, s = 0) => `${y}-${m}-${d}${h ? ` ${h}:${min}:${s}` : ''}`
    )
    .replace(bareHour, (_, hour, minute = 0) => `${hour}:${minute}`)
  const parts = time.exec(text)?.groups ?? {}
  const isMonth = monthOf(parts.name ?? '') > 0
  const calendar = readCalendar(
    text.replace(time, isMonth ? ` ${parts.name} ` : ' ').replace(filler, ' ')
  )

  const hour = Number(parts.hour ?? 0)
  const result =
    calendar &&
    toClock([
      ...calendar,
      parts.half ? (hour % 12) + (parts.half.startsWith('p') ? 12 : 0) : hour,
      Number(parts.minute ?? 0),
      Number(parts.second?.replace(',', '.') ?? 0)
    ])
  if (!result) throw new Error(`${JSON.stringify(given)} is not a date`)
  return {clock: result, offset: readOffset(parts)}
}

/** From a year, a month counted from 1, and so on down to seconds, if there is such a time. */
export function toClock(fields: readonly number[]): Date | undefined {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = fields
  const clock = new Date(Date.UTC(year, month - 1, day, hour, minute, 0, Math.round(second * 1000)))
  const exists = clock.getUTCMonth() === month - 1 && clock.getUTCDate() === day
  return exists && minute < 60 && second < 60 ? clock : undefined
}

function monthOf(word: string): number {
  return months.findIndex((name) => word.length >= 3 && name.startsWith(word)) + 1
}

function readCalendar(text: string): [year: number, month: number, day: number] | undefined {
  const words = text.match(/[^\s\d,./'-]+/g) ?? []
  const numbers: string[] = text.match(/\d+/g) ?? []
  const named = monthOf(words[0] ?? '')
  if (words.length > (named ? 1 : 0) || numbers.length + words.length > 3) return undefined

  const yearIndex = numbers.findIndex((number) => number.length > 2 || Number(number) > 31)
  if (yearIndex === -1 && numbers.length + words.length < 3) return undefined
  const [digits = ''] = numbers.splice(yearIndex, 1)
  const year = Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900)
  const [first = 1, second = 1] = numbers.map(Number)

  if (digits.length > 4) return undefined
  if (named) return [year, named, first]
  return first > 12 && yearIndex !== 0 ? [year, second, first] : [year, first, second]
}

/** Of the names of zones, Pelican knows only those of UTC. */
function readOffset({name = '', sign, hours, minutes}: Record<string, string>): number | undefined {
  const isUtc = /^(?:utc|gmt|z)$/.test(name)
  if (!sign) return isUtc ? 0 : undefined
  const offset = Number(hours) * 60 + Number(minutes ?? 0)
  // As in POSIX, `GMT+3` is three hours behind.
  return (sign === '-') === isUtc ? offset : -offset
}
