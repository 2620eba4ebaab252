import type {Blog, Entry, List} from '@pymd/pelican'
import type {PelicanData} from './data.js'
import {Describer} from './describe.js'

export interface Route {
  /** The entry's id, which is also its path in Astro. */
  id: string
  data: PelicanData
  html: string
}

export interface Routing {
  /** It ends with a slash. */
  base: string
  /** Astro's `build.format`. */
  format: 'directory' | 'file'
  hasDrafts: boolean
  /** Whether the project has a page file for `/`, which gets the entry `index` by that id. */
  hasHomeRoute: boolean
}

/** One route for each file that Pelican would write. Of two with one file, the first stays. */
export function toRoutes(blog: Blog, {base, format, hasDrafts, hasHomeRoute}: Routing): Route[] {
  const entries = [...blog.articles, ...blog.pages, ...(hasDrafts ? blog.drafts : [])]
  const ids = new Map<Entry | List, string>()
  const takenIds = new Set([''])
  const takenFiles = new Set([''])
  for (const item of [...entries, ...blog.lists]) {
    if (takenFiles.has(item.outputPath)) continue
    let id = idOf(item.outputPath)
    // Astro would ask the route for `/`, and so not find this page.
    if (id === 'index' && format === 'file') {
      id = item.outputPath !== 'index.html' ? 'index-' : hasHomeRoute ? id : '/'
    }
    while (takenIds.has(id)) id += '-'
    takenFiles.add(item.outputPath)
    takenIds.add(id)
    ids.set(item, id)
  }

  const idByPath = new Map(entries.map((entry) => [entry.path, ids.get(entry)]))
  const describer = new Describer(blog, base)
  return [...ids].map(([item, id]) =>
    'html' in item
      ? {id, data: describer.entry(item), html: item.html}
      : {
          id,
          data: describer.list(
            item,
            item.articles.flatMap((path) => idByPath.get(path) ?? [])
          ),
          html: ''
        }
  )
}

/** Astro would cut a route off at the marks, and take the endings for its own. */
function idOf(outputPath: string): string {
  return outputPath
    .replace(/(?:\/index)?\.html$/, '')
    .replace(/[#%?\\]/g, '-')
    .replace(/(?:\/|\/index|\.html)$/, '$&-')
}

/** The request that makes `astro dev` show the page at an old URL. Other requests stay. */
export function routeRequest(request: string, routes: Route[], base: string): string {
  const [, path = '', query = ''] = /^([^?]*)(.*)/.exec(request) ?? []
  // Astro may or may not have taken the base off by now.
  const prefix = path.startsWith(base) ? base : '/'
  const rest = path.slice(prefix.length)
  const files = /(?:^|\/)$/.test(rest)
    ? [`${rest}index.html`]
    : [rest, `${rest}.html`, `${rest}/index.html`]
  for (const file of files) {
    const route = routes.find(({data}) => encodeURI(data.outputPath) === file)
    if (route) return prefix + encodeURI(route.id.replace(/^\/$/, '')) + query
  }
  return request
}
