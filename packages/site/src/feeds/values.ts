/// <reference types="node" />
import {formatDate, fromInstant, inZone, parseDate, toIso, type ZonedTime} from '../dates/index.js'
import type {Feed} from './types.js'

/** An address with what may not stand in one, such as spaces, percent-encoded. */
export function toUri<Url extends string | undefined>(url: Url): Url {
  const encode = (text: string): string => encodeURIComponent(Buffer.from(text).toString())
  return url?.replace(/[^!-~]+|["<>\\^`{|}]/g, encode) as Url
}

/** When the feed last changed. An empty one gets a fixed date, so that builds are alike. */
export function lastChange({updated, published, items}: Feed): string {
  const dates = items.flatMap((item) => item.updated ?? item.published ?? [])
  const latest = dates.sort((a, b) => Date.parse(b) - Date.parse(a))[0]
  return updated ?? latest ?? published ?? toIso(fromInstant(0, 'UTC'))
}

function read(date: string): ZonedTime {
  return inZone(parseDate(date), 'UTC')
}

export function toRfc3339(date: string | undefined): string | undefined {
  return date && toIso(read(date))
}

export function toRfc822(date: string | undefined): string | undefined {
  return date && formatDate(read(date), '%a, %d %b %Y %T %z')
}
