/// <reference types="node" />
import {posix} from 'node:path'
import {toRegExp} from './patterns.js'
import type {Settings} from './settings/types.js'

export type Metadata = Record<string, unknown>

/** Of these, a further line is a mistake, and no list. */
const singleValued = new Set(
  'author authors category date modified save_as slug status tags url'.split(' ')
)
/** An empty one of these leaves the default alone. */
const neverEmpty = new Set('author authors category slug status tags'.split(' '))

/** Gives what the settings and a file's path say about it, before its header does. */
export function pathMetadata(settings: Settings): (path: string) => Metadata {
  const [inName, inPath] = [settings.FILENAME_METADATA, settings.PATH_METADATA].map((pattern) =>
    pattern ? toRegExp(pattern, 'y') : undefined
  )
  // Sorted, a folder comes before what is in it, and so is overridden.
  const extras = Object.entries(settings.EXTRA_PATH_METADATA).sort(([a], [b]) => (a < b ? -1 : 1))

  return (path) => {
    const {dir, name} = posix.parse(path)
    const applying = extras.filter(
      ([key]) => key === path || path.startsWith(key.replace(/(?<=[^/])$/, '/'))
    )
    return Object.assign(
      {},
      filled(settings.DEFAULT_METADATA),
      {category: settings.DEFAULT_CATEGORY},
      ...applying.map(([, values]) => values),
      settings.USE_FOLDER_AS_CATEGORY && filled({category: posix.basename(dir)}),
      groupsOf(inPath, path),
      groupsOf(inName, name)
    )
  }
}

function groupsOf(pattern: RegExp | undefined, text: string): Metadata {
  if (pattern) pattern.lastIndex = 0
  return filled(pattern?.exec(text)?.groups ?? {})
}

/** A header's values. `format` converts those of the fields that are Markdown. */
export function headerMetadata(
  meta: Record<string, string[]>,
  isFormatted: (key: string) => boolean,
  format: (key: string, text: string) => string
): Metadata {
  const read = (key: string, lines: string[]): unknown => {
    if (isFormatted(key)) return format(key, lines.join('\n'))
    return singleValued.has(key) || lines.length === 1 ? lines[0] : lines
  }
  return filled(
    Object.fromEntries(Object.entries(meta).map(([key, lines]) => [key, read(key, lines)]))
  )
}

function filled(values: Metadata): Metadata {
  return Object.fromEntries(
    Object.entries(values)
      .map(([key, value]) => [key.toLowerCase(), value] as const)
      .filter(
        ([key, value]) =>
          value !== undefined && !(neverEmpty.has(key) && toList(value).length === 0)
      )
  )
}

/** A value as one text, if there is one. */
export function toText(value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : [value].flat().join(' ').trim()
}

/** Names, each once. Semicolons between them let them have commas. */
export function toList(value: unknown): string[] {
  const items =
    typeof value === 'string' ? value.split(value.includes(';') ? ';' : ',') : [value ?? []].flat()
  return [...new Set(items.map((item) => String(item).trim()).filter(Boolean))]
}
