// An entry's digest tells whether it is ours, what it was made from, and whether the store has kept it whole.
import type {Entry} from '../site/host.js'
import {hashOf} from './hash.js'

const mark = 'pymd'

/** The start of the digest of an entry whose `data` has not been through the collection's schema. */
export function originOf(given: Entry): string {
  return [mark, pageChecksum(given), fieldsChecksum(given)].join(' ')
}

/** The digest of an entry as it goes into the store. */
export function digestOf(origin: string, parsed: Entry): string {
  return `${origin} ${fieldsChecksum(parsed)}`
}

export function hasOrigin({digest}: Entry, origin = mark): boolean {
  return String(digest).startsWith(`${origin} `)
}

export function isWhole(stored: Entry): boolean {
  const [, page, , fields] = String(stored.digest).split(' ')
  return page === pageChecksum(stored) && fields === fieldsChecksum(stored)
}

function pageChecksum({rendered}: Entry): string {
  return hashOf(JSON.stringify(rendered?.metadata ?? null), rendered?.html ?? '')
}

function fieldsChecksum({data, filePath, body = ''}: Entry): string {
  const text = JSON.stringify([data, filePath], (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value
  )
  // The schema marks the paths of images so, and the store takes the mark off.
  return hashOf(text.replaceAll('__ASTRO_IMAGE_', ''), body)
}
