import {formatDate, fromInstant, toIso} from '@pymd/site/dates'
import {escapeAttribute, escapeText} from '@pymd/util'
import {formatBabel, zoneName} from '../shared/dates/babel.js'
import {toLocale} from '../shared/material/language.js'
import type {DateType, Settings} from './options.js'

/** One date in each of the plugin's forms. */
export interface Forms {
  raw: Record<DateType, string>
  /** In the site's own type, as a page's placeholder gets it. */
  html: string
  /** The same as plain text, which for `timeago` is the day. */
  text: string
  iso: string
}

/** Beside a day, some languages decline a month's name. */
const namedFields: Readonly<Record<string, string>> = {B: 'MMMM', b: 'MMM', Z: 'z'}

export function formsOf(instant: number, language: string, settings: Settings): Forms {
  const locale = toLocale(language)
  const time = fromInstant(instant, settings.zone)
  const iso = toIso(time)
  const date = formatBabel(time, 'long', locale)
  const datetime = `${date} ${formatDate(time, '%T')}`
  const custom = settings.customFormat.replace(/%(.)/g, (all, letter: string) =>
    namedFields[letter] ? formatBabel(time, namedFields[letter], locale) : all
  )
  const raw = {
    date,
    datetime,
    'datetime-timezone': `${datetime} ${zoneName(time)}`,
    iso_date: formatDate(time, '%F'),
    iso_datetime: formatDate(time, '%F %T'),
    timeago: `<span class="timeago" datetime="${iso}" locale="${escapeAttribute(language)}"></span>`,
    custom: formatDate(time, custom, locale)
  }

  const span = (type: DateType): string => {
    const name = 'git-revision-date-localized-plugin'
    const content = type === 'timeago' ? raw[type] : escapeText(raw[type])
    return `<span class="${name} ${name}-${type}" title="${raw['datetime-timezone']}">${content}</span>`
  }
  const {type} = settings
  return type === 'timeago'
    ? {raw, iso, html: span(type) + span('iso_date'), text: date}
    : {raw, iso, html: span(type), text: raw[type]}
}
