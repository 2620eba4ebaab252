// A folder's `.nav.yml`.
import {entriesOf} from '@pymd/markdown'
import {describeValue, isRecord} from '@pymd/util'
import {Fields, given} from '../nav-files/settings-file.js'
import {readStyle, type Style} from './style.js'

/** A page, a folder, a link or a pattern. Only the site's files tell which, unless `isPattern`. */
export interface Leaf {
  title: string | null
  target: string
  style: Style
  isPattern?: boolean
  mayBeEmpty?: boolean
}

export type Entry = Leaf | {title: string; entries: Entry[]}

export interface NavFile {
  file?: string
  title?: string
  isHidden?: boolean
  entries: Entry[]
  style: Style
}

/** Without a `nav`, a folder lists its index and then the rest. */
export function withoutNav(style: Style): NavFile {
  return {style, entries: ['index.md', 'README.md', '*'].map((glob) => optional(glob, style))}
}

function optional(target: string, style: Style): Leaf {
  return {title: null, target, style, isPattern: true, mayBeEmpty: true}
}

export function readNavFile(fields: Fields, folder: string, around: Style): NavFile {
  const style = readStyle(fields, folder, around)
  const nav = fields.list('nav')
  const entries = nav?.map((item) => readEntry(item, [nav]))
  if (style.appendsUnmatched) entries?.push(optional('*', style))
  const title = fields.text('title') || undefined
  return {...withoutNav(style), ...given({title, isHidden: fields.flag('hide'), entries})}

  function readEntry(item: unknown, lists: unknown[]): Entry {
    if (item && typeof item === 'string') return {title: null, target: item, style}
    const [[title, value] = [], second] = isRecord(item) ? entriesOf(item) : []
    const own = new Fields(isRecord(item) ? item : {})
    const glob = second && own.text('glob')
    if (glob) {
      const mayBeEmpty = own.flag('ignore_no_matches') ?? false
      return {...optional(glob, readStyle(own, folder, style)), mayBeEmpty}
    }
    if (title && !second) {
      if (value && typeof value === 'string') return {title, target: value, style}
      if (lists.includes(value)) throw new TypeError('`nav` holds itself through an alias')
      if (Array.isArray(value)) {
        return {title, entries: value.map((inner) => readEntry(inner, [...lists, value]))}
      }
    }
    const what = title ? `the one with the title \`${title}\`` : describeValue(item)
    throw new TypeError(
      `each entry of \`nav\` is a path, a pattern, or one title with a path or a list, unlike ${what}`
    )
  }
}
