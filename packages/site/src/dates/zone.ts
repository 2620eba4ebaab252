/** A time as a clock showed it, held in the UTC fields of a `Date`. */
export interface ClockTime {
  clock: Date
  /** Minutes east of UTC, if the zone is known. */
  offset?: number | undefined
}

export interface ZonedTime extends ClockTime {
  offset: number
  /** The name of the zone, such as `Europe/Paris`, unless only the offset was given. */
  zone?: string | undefined
}

const minute = 60_000
const day = 24 * 60 * minute
const formats = new Map<string, Intl.DateTimeFormat>()

/** Throw an error if there is no time zone of this name. */
export function checkZone(zone: string): void {
  offsetAt(0, zone)
}

function offsetAt(instant: number, timeZone: string): number {
  let format = formats.get(timeZone)
  try {
    format ??= new Intl.DateTimeFormat('en', {timeZone, timeZoneName: 'longOffset'})
  } catch {
    throw new Error(`${JSON.stringify(timeZone)} is not a time zone, such as "Europe/Paris"`)
  }
  formats.set(timeZone, format)
  const [, sign, hours = 0, minutes = 0] =
    /GMT([-+−])(\d+):(\d+)/.exec(format.format(instant)) ?? []
  return (sign === '+' || !sign ? 1 : -1) * (Number(hours) * 60 + Number(minutes))
}

/** Place a time in a zone, unless it has one. An hour that is skipped or repeated is standard time. */
export function inZone({clock, offset}: ClockTime, zone: string): ZonedTime {
  if (offset !== undefined) return {clock, offset}
  const near = [-day, day].map((shift) => offsetAt(Number(clock) + shift, zone))
  const fitting = near.filter((each) => offsetAt(Number(clock) - each * minute, zone) === each)
  return {clock, offset: Math.min(...(fitting.length > 0 ? fitting : near)), zone}
}

/** What a zone's clocks showed at an instant. */
export function fromInstant(instant: number, zone: string): ZonedTime {
  const offset = offsetAt(instant, zone)
  return {clock: new Date(instant + offset * minute), offset, zone}
}

/** Milliseconds since 1970, as `Date` counts them. */
export function toInstant({clock, offset}: ZonedTime): number {
  return Number(clock) - offset * minute
}
