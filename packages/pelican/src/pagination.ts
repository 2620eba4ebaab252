/// <reference types="node" />
import {posix} from 'node:path'
import {toLocated} from './addresses.js'
import {fill} from './fill.js'
import type {Settings} from './settings/types.js'
import {withoutEnding} from './static-files.js'
import type {List, Located} from './types.js'

/** Split a list into its pages, if `PAGINATED_TEMPLATES` names its template. */
export function paginate(list: List, settings: Settings): List[] {
  const template = list.type === 'period' ? 'period_archives' : list.type
  if (!Object.hasOwn(settings.PAGINATED_TEMPLATES, template)) return [list]
  const size = Number(settings.PAGINATED_TEMPLATES[template] || settings.DEFAULT_PAGINATION)
  const {articles} = list
  const pages = size ? Math.ceil(Math.max(1, articles.length - settings.DEFAULT_ORPHANS) / size) : 1
  const places = Array.from({length: pages}, (_, index) =>
    locatePage(list, index + 1, pages, settings)
  )

  return places.map((place, index) => {
    const [previous, next] = [places[index - 1], places[index + 1]]
    const neighbours = {...(previous && {previous: previous.url}), ...(next && {next: next.url})}
    return {
      ...list,
      ...place,
      articles: articles.slice(index * size, next && (index + 1) * size),
      ...(pages > 1 && {pagination: {page: index + 1, pages, ...neighbours}})
    }
  })
}

/** The last rule that starts at or before a page is its rule. One for -1 is for the last page. */
function locatePage(
  {url, outputPath}: Located,
  page: number,
  pages: number,
  settings: Settings
): Located {
  const rules = settings.PAGINATION_PATTERNS.toSorted(([a], [b]) => a - b)
  const rule =
    rules.find(([first]) => first === -1 && page === pages) ??
    rules.findLast(([first]) => first !== -1 && first <= page)
  if (!rule) throw new Error(`\`PAGINATION_PATTERNS\` has no rule for page ${page}`)

  const name = withoutEnding(outputPath)
  const fields = new Map([
    ['url', url],
    ['save_as', outputPath],
    ['name', name],
    ['base_name', name.replace(/(?:^|\/)index$/, '')],
    ['extension', posix.extname(outputPath)],
    ['number', String(page)]
  ])
  const expand = (pattern: string): string => {
    try {
      return fill(pattern, (key) => fields.get(key)).replace(/^\//, '')
    } catch (error) {
      throw new Error(`\`PAGINATION_PATTERNS\` ${(error as Error).message}`)
    }
  }
  return toLocated(expand(rule[1]), expand(rule[2]))
}
