import {type ClockTime, formatDate, parseDate, toIso} from '@pymd/site/dates'
import {spend} from '../runtime/budget.js'
import {builtin, table} from '../runtime/calls.js'
import {toText} from '../runtime/print.js'
import {Instance, type Value} from '../runtime/values.js'

/** Python's `datetime`, or with `isDay` its `date`. */
export function dateValue({clock, offset}: ClockTime, isDay = false): Instance {
  const time = {clock, offset: offset ?? 0}
  const withZone = toIso(time)
  const iso = withZone.slice(0, isDay ? 10 : offset === undefined ? -6 : undefined)
  const order = clock.getTime() - time.offset * 60_000
  const attributes = table<Value>({
    year: clock.getUTCFullYear(),
    month: clock.getUTCMonth() + 1,
    day: clock.getUTCDate(),
    hour: clock.getUTCHours(),
    minute: clock.getUTCMinutes(),
    second: clock.getUTCSeconds(),
    strftime: builtin('format', (format) => formatDate(time, toText(format))),
    isoformat: () => iso,
    date: () => dateValue({clock: new Date(withZone.slice(0, 10))}, true),
    weekday: () => (clock.getUTCDay() + 6) % 7,
    timestamp: () => order / 1000
  })
  const text = () => iso.replace('T', ' ')
  return new Instance(isDay ? 'date' : 'datetime', (name) => attributes.get(name), {text, order})
}

/** The date that YAML would have read in a text. */
export function dateIn(text: string): Instance | undefined {
  if (!/^\d{4}-\d\d-\d\d(?:$|[T ]\d)/.test(text)) return undefined
  spend(50)
  try {
    return dateValue(parseDate(text), text.length === 10)
  } catch {
    return undefined
  }
}
