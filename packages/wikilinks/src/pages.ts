import {describeValue} from '@pymd/util'
import {type Options, resolveOptions, type Sections, type Settings} from './options.js'
import {spellings} from './url.js'

/**
 * Give the one name that all spellings of a page's name share. Spaces count as underscores, and
 * so `'Main Page'` gives `'Main_Page'`. With a `buildUrl` of `'dash'` or `'slug'` among the
 * options, the name is spelled as in those URLs.
 */
export function wikiName(name: string, options?: Readonly<Options> | number | null): string {
  if (typeof name !== 'string') {
    throw new TypeError(`wikiName: expected a string, not ${describeValue(name)}`)
  }
  // `names.map(wikiName)` passes an index.
  return normalizeName(name, resolveOptions(typeof options === 'number' ? null : options))
}

export function normalizeName(name: string, {buildUrl}: Settings): string {
  // macOS decomposes the accents in the names of files.
  const joined = spellings.underscore(name.trim().normalize())
  if (buildUrl === 'dash') return joined.replaceAll('_', '-')
  return buildUrl === 'slug' ? spellings.slug(joined.replaceAll('_', ' ')) : joined
}

/** Says whether a page exists, or gives its sections if they are known. */
export type FindPage = (name: string) => boolean | Sections

export function pageFinder(settings: Settings): FindPage {
  const {pages} = settings
  if (!pages) return () => true
  if (typeof pages === 'function') return (name) => toAnswer(pages(name))

  // MDX sets its plugins up again for each file, and many a file has no link.
  let known: Map<string, unknown> | undefined
  return (name) => {
    known ??= new Map(
      entriesOf(pages).map(([page, value]) => [normalizeName(page, settings), value])
    )
    return toAnswer(known.get(normalizeName(name, settings)))
  }
}

function entriesOf(pages: object): Array<[string, unknown]> {
  if (isList(pages)) return Array.from(pages, (name) => [name as string, true])
  return pages instanceof Map ? [...pages] : Object.entries(pages)
}

function toAnswer(value: unknown): boolean | Sections {
  return isList(value) ? (value as Sections) : Boolean(value)
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set
}
