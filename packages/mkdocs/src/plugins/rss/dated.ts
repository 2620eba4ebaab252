import type {SiteContext, SourcePage} from '@pymd/site'
import {fromInstant, inZone, type ZonedTime} from '@pymd/site/dates'
import {isRecord} from '@pymd/util'
import {readHistory} from '../shared/dates/history.js'
import {buildTime, parseByFormat, parseTimestamp} from '../shared/dates/parse.js'
import {reportHeader} from '../shared/material/header.js'
import type {FeedFile, Settings} from './options.js'

type Order = FeedFile['order']

export interface DatedPage extends Record<Order, ZonedTime> {
  page: SourcePage
}

/** The pages that feeds may have. Their dates are from the header, or git, or else the build. */
export async function readDated(settings: Settings, context: SiteContext): Promise<DatedPage[]> {
  const {keys, format, zone, defaultMinutes} = settings.dates
  const found = context.files
    .pages()
    .filter(({path, meta}) => settings.isWanted(path) && meta.draft !== true)
    .map((page) => {
      const created = fromHeader(page, keys.created)
      const updated = keys.updated === keys.created ? created : fromHeader(page, keys.updated)
      return {page, created, updated}
    })
  const needsGit = found.some(
    ({page, created, updated}) => page.sourcePath && !(created && updated)
  )
  const history = settings.usesGit && needsGit ? await readHistory(context) : undefined
  const now = buildTime(context.config)

  return found.map(({page, created, updated}) => {
    const changes = history?.of(page) ?? []
    const added = changes.find(({status}) => status === 'A' || status === 'R')
    return {
      page,
      created: created ?? fromInstant(added?.commit.time ?? now, zone),
      updated: updated ?? fromInstant(changes[0]?.commit.time ?? now, zone)
    }
  })

  function fromHeader(page: SourcePage, key: string | undefined): ZonedTime | undefined {
    const value = key === undefined ? undefined : valueAt(page.meta, key)
    if (key === undefined || value == null || isRecord(value)) return undefined
    const text = String(value)
    const isDay = /^\d{4}-\d\d-\d\d$/.test(text)
    const time = isDay
      ? parseTimestamp(text)
      : (parseByFormat(text, format) ?? parseTimestamp(text))
    if (!time) {
      const reason = `The feed takes another date: ${JSON.stringify(value)} is not a date in the format \`${format}\``
      reportHeader(page, key.replace(/\..*/, ''), {ruleId: 'invalid-date', reason}, context)
      return undefined
    }
    const clock = new Date(Number(time.clock) + (isDay ? defaultMinutes * 60_000 : 0))
    return inZone({...time, clock}, zone)
  }
}

/** The value at a path such as `date.created`. */
export function valueAt(meta: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce(
      (value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined),
      meta
    )
}
