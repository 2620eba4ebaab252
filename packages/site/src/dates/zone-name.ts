import {toInstant, type ZonedTime} from './zone.js'

/** `Intl` has a zone's abbreviation only for the regions that use it. */
const regions = 'US GB AU NZ CA IN ZA HK IE GU'.split(' ')

/** Where `Intl` has none, or another than the IANA time zone database. These have no summer time. */
const fixedNames = new Map(
  Object.entries({
    CST: 'Macau Shanghai Taipei',
    JST: 'Tokyo',
    KST: 'Pyongyang Seoul',
    MSK: 'Kirov Moscow Simferopol',
    PKT: 'Karachi',
    PST: 'Manila',
    WIB: 'Jakarta Pontianak',
    WIT: 'Jayapura',
    WITA: 'Makassar',
    '+04': 'Dubai Muscat',
    '+0530': 'Colombo'
  }).flatMap(([name, cities]) => cities.split(' ').map((city) => [city, name] as const))
)

const names = new Map<string, string>()

/** Such as `CEST`, or `-03` for a zone that has no abbreviation. A bare offset has no name. */
export function zoneName(time: ZonedTime): string {
  const {zone, offset} = time
  if (!zone) return offset === 0 ? 'UTC' : ''
  const key = `${zone} ${offset}`
  const name = names.get(key) ?? fixedNames.get(zone.replace(/.*\//, '')) ?? lookUp(time)
  names.set(key, name)
  return name
}

function lookUp(time: ZonedTime): string {
  const nameIn = (region: string, timeZoneName: 'short' | 'longOffset'): string =>
    new Intl.DateTimeFormat(`en-${region}`, {timeZone: time.zone, timeZoneName})
      .formatToParts(toInstant(time))
      .find(({type}) => type === 'timeZoneName')?.value ?? ''
  for (const region of regions) {
    const name = nameIn(region, 'short')
    if (!/\d/.test(name)) return name
  }
  return nameIn('US', 'longOffset').replace(/GMT|:(?:00)?/g, '')
}
