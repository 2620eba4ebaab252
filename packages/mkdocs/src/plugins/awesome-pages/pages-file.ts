// A folder's `.pages`.
import {entriesOf} from '@pymd/markdown'
import type {PluginContext} from '@pymd/site'
import {describeValue, isRecord} from '@pymd/util'
import {type Fields, given, readSettingsFile} from '../nav-files/settings-file.js'
import {orders, type Sorting, sortFields, sortTypes} from './options.js'
import {type Rest, readRest} from './rest.js'

export type Entry =
  | Rest
  | {type: 'name'; title: string | null; name: string}
  | {type: 'group'; title: string; entries: Entry[]}

export interface PagesFile {
  file?: string
  title?: string
  entries?: Entry[]
  isHidden?: boolean
  /** Whether this section, if it has one entry, gives way to that. */
  collapses?: boolean
  /** The same, for all sections from here down. */
  collapsesSingles?: boolean
  sorting?: Sorting
}

export function readPagesFile(file: string, context: PluginContext): PagesFile {
  if (!context.exists(file)) return {}
  return {file, ...readSettingsFile(file, context, readFields)}
}

function readFields(fields: Fields): PagesFile {
  // `arrange` is the older `nav`, which keeps what it does not name.
  const arranged = fields.list('arrange')?.map(String)
  const nav = fields.list('nav') ?? (arranged?.includes('...') ? arranged : arranged?.concat('...'))
  return given({
    title: fields.text('title'),
    entries: nav?.map((item) => readEntry(item, [nav])),
    isHidden: fields.flag('hide'),
    collapses: fields.flag('collapse'),
    collapsesSingles: fields.flag('collapse_single_pages'),
    sorting: given({
      order: fields.choice('order', orders),
      sortType: fields.choice('sort_type', sortTypes),
      orderBy: fields.choice('order_by', sortFields),
      ignoresCase: fields.flag('ignore_case')
    })
  })
}

function readEntry(item: unknown, around: unknown[]): Entry {
  if (typeof item === 'string') return readRest(item) ?? {type: 'name', title: null, name: item}
  const [[title, value] = [], second] = isRecord(item) ? entriesOf(item) : []
  if (title !== undefined && !second) {
    if (typeof value === 'string') return {type: 'name', title, name: value}
    if (around.includes(value)) throw new TypeError('`nav` holds itself through an alias')
    if (Array.isArray(value)) {
      const entries = value.map((inner) => readEntry(inner, [...around, value]))
      return {type: 'group', title, entries}
    }
  }
  const what = title === undefined ? describeValue(item) : `the one with the title \`${title}\``
  throw new TypeError(
    `each entry of \`nav\` is a name, or one title with a name or a list, unlike ${what}`
  )
}
