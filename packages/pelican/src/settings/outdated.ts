// The settings of older versions that Pelican 4.11 still reads.

import {joinWords} from '@pymd/site/slugs'
import {escapeRegExp, isRecord} from '@pymd/util'
import type {Messages} from '../messages.js'

type Values = Record<string, unknown>

const withoutEffect = {MD_EXTENSIONS: 'MARKDOWN', FILES_TO_COPY: 'STATIC_PATHS'}
const paginated = {tag: null, category: null, author: null}

/** Give the settings in the form that they have today. */
export function updateSettings(given: Values, messages: Messages): Values {
  const values = {...given, ...substitutions(given, messages)}
  const rename = (old: string, name: string, value: unknown = values[old]): void => {
    if (given[old]) values[name] = value
  }

  for (const kind of ['ARTICLE', 'PAGE']) {
    if (`${kind}_DIR` in given) values[`${kind}_PATHS`] = [given[`${kind}_DIR`]]
    const folder = kind === 'PAGE' ? 'pages/' : ''
    rename('CLEAN_URLS', `${kind}_URL`, `${folder}{slug}/`)
    rename('CLEAN_URLS', `${kind}_LANG_URL`, `${folder}{slug}-{lang}/`)
  }
  for (const kind of ['', 'TAG_', 'CATEGORY_', 'TRANSLATION_'])
    rename(`${kind}FEED`, `${kind}FEED_ATOM`)
  for (const [name, value] of Object.entries(values)) {
    if (typeof value !== 'string' || !/^[A-Z]+_FEED_(?:ATOM|RSS)$/.test(name)) continue
    values[name] = value.replace('%s', name.startsWith('TRANSLATION') ? '{lang}' : '{slug}')
  }

  const {PAGINATED_DIRECT_TEMPLATES: direct, PAGINATED_TEMPLATES: known = paginated} = given
  if (Array.isArray(direct) && isRecord(known)) {
    values.PAGINATED_TEMPLATES = {
      ...Object.fromEntries(direct.map((name) => [name, null])),
      ...known
    }
  }

  const successors = {...withoutEffect, ARTICLE_PERMALINK_STRUCTURE: 'ARTICLE_URL'}
  for (const [name, successor] of Object.entries(successors)) {
    if (given[name])
      messages.aboutSetting(name, 'unsupported-setting', `is not read; use \`${successor}\``)
  }
  return values
}

/** Plain replacements come before the usual ones. A third item, if true, keeps punctuation. */
function substitutions(given: Values, messages: Messages): Values {
  const listOf = (kind: string): unknown[][] | undefined => {
    const name = `${kind}_SUBSTITUTIONS`
    const list = given[name] ?? undefined
    const isValid =
      Array.isArray(list) && list.every((step) => Array.isArray(step) && step.length > 1)
    if (isValid || list === undefined) return list as unknown[][] | undefined
    throw new TypeError(`loadBlog: \`${name}\` accepts a list of [text, replacement]`)
  }
  const all = listOf('SLUG')
  const withAll = (own?: unknown[][]): unknown[][] | undefined => own && [...(all ?? []), ...own]
  const lists = {
    SLUG: all,
    TAG: withAll(listOf('TAG')),
    CATEGORY: withAll(listOf('CATEGORY')),
    AUTHOR: listOf('AUTHOR') ?? (all && [])
  }

  const values: Values = {}
  for (const [kind, list] of Object.entries(lists)) {
    const name = `${kind}_REGEX_SUBSTITUTIONS`
    if (!list) continue
    if (given[name]) {
      messages.aboutSetting(name, 'unsupported-setting', 'wins over the older `*_SUBSTITUTIONS`')
      continue
    }
    const steps = list.map(([from, to]) => [new RegExp(escapeRegExp(String(from))), String(to)])
    values[name] = list.some((step) => step[2]) ? steps : [...steps, ...joinWords]
  }
  return values
}
