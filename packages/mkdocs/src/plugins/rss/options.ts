import {type PluginContext, type PluginOptions, pythonRegExp} from '@pymd/site'
import {readZone} from '../shared/dates/options.js'
import {scalarText} from '../shared/material/header.js'

export type Settings = ReturnType<typeof readOptions>

export interface FeedFile {
  format: 'rss' | 'json'
  /** The date that picks and orders its items. */
  order: 'created' | 'updated'
  path: string
}

const keys = [
  'rss_feed_enabled json_feed_enabled feeds_filenames feed_title feed_description feed_ttl image',
  'length match_path abstract_chars_count abstract_delimiter categories comments_path',
  'url_parameters date_from_meta stylesheet use_git use_material_blog',
  // These make no difference to a reader, or none without Material's social cards.
  'pretty_print cache_dir use_material_social_cards'
].flatMap((line) => line.split(' '))

export function readOptions({options}: PluginContext) {
  options.allow(keys)
  const parameters = Object.entries(options.section('url_parameters').values)
  return {
    files: readFiles(options),
    title: options.text('feed_title'),
    description: options.text('feed_description'),
    ttl: options.number('feed_ttl') ?? 1440,
    image: options.text('image'),
    stylesheet: options.text('stylesheet') ?? 'auto',
    length: options.number('length') ?? 20,
    isWanted: readPattern(options, 'match_path'),
    /** `-1` is the whole page. */
    summaryLength: options.number('abstract_chars_count') ?? 160,
    delimiter: options.text('abstract_delimiter') ?? '<!-- more -->',
    categoryKeys: options.texts('categories') ?? [],
    commentsPath: options.text('comments_path'),
    query: String(
      new URLSearchParams(
        parameters.map(([key, value]): [string, string] => [key, scalarText(value) ?? ''])
      )
    ),
    usesGit: options.flag('use_git') ?? true,
    usesBlog: options.flag('use_material_blog') ?? true,
    dates: readDates(options.section('date_from_meta'))
  }
}

function readFiles(options: PluginOptions): FeedFile[] {
  const names = options.section('feeds_filenames')
  names.allow(['rss_created', 'rss_updated', 'json_created', 'json_updated'])
  return (['rss', 'json'] as const)
    .filter((format) => options.flag(`${format}_feed_enabled`) ?? true)
    .flatMap((format) =>
      (['created', 'updated'] as const).map((order) => {
        const fallback = `feed_${format}_${order}.${format === 'rss' ? 'xml' : 'json'}`
        return {format, order, path: names.text(`${format}_${order}`) ?? fallback}
      })
    )
}

function readDates(options: PluginOptions) {
  options.allow(['as_creation', 'as_update', 'datetime_format', 'default_time', 'default_timezone'])
  const headerKey = (key: string): string | undefined =>
    options.text(key)?.replace(/^(?:git|true|false)$/, '') || undefined
  // YAML reads an unquoted 9:30 as a number of minutes.
  const given = options.values.default_time ?? 0
  const [, hours, minutes] = /^(\d\d?):([0-5]\d)$/.exec(String(given)) ?? []
  const defaultMinutes = typeof given === 'number' ? given : Number(hours) * 60 + Number(minutes)
  if (!(defaultMinutes < 24 * 60)) options.refuse('default_time', 'a time such as "14:20"')
  return {
    keys: {created: headerKey('as_creation'), updated: headerKey('as_update')},
    format: options.text('datetime_format') ?? '%Y-%m-%d %H:%M',
    zone: readZone(options, 'default_timezone'),
    defaultMinutes
  }
}

/** As in Python's `re.match`, the pattern must match at the start. */
function readPattern(options: PluginOptions, key: string): (path: string) => boolean {
  const source = options.text(key) ?? ''
  try {
    const pattern = pythonRegExp(source)
    return (path) => path.search(pattern) === 0
  } catch {
    return options.refuse(key, 'a regular expression')
  }
}
