/// <reference types="node" />
// Astro makes the files of all pages alike, `a.html` or `a/index.html`. Pelican's can be any mix.
import {existsSync} from 'node:fs'
import {mkdir, readFile, rm, rmdir, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import type {Blog, Entry, Group} from '@pymd/pelican'

/** The data of an article or a page. */
export interface PelicanEntryData extends Omit<Entry, 'html'> {
  /** `url` under Astro's `base`. */
  href: string
}

/** The data of the index, or of a tag, category or author. */
export interface PelicanListData extends Pick<Group, 'url' | 'outputPath'> {
  type: 'index' | 'tag' | 'category' | 'author'
  title: string
  href: string
  /** The ids of its articles, in their order. */
  articles: string[]
}

export type PelicanData = PelicanEntryData | PelicanListData

export interface Route {
  /** The entry's id, which is also its path in Astro. */
  id: string
  data: PelicanData
  html: string
}

export interface Routing {
  /** Ends with a slash. */
  base: string
  hasDrafts: boolean
  index: {title: string; outputPath: string}
}

/** One route for each file that Pelican would write. Of two with one file, the first stays. */
export function toRoutes(blog: Blog, {base, hasDrafts, index}: Routing): Route[] {
  const routes = new Map<string, Route>()
  const outputPaths = new Set([''])
  const hrefOf = (url: string): string => (/^(?:\/|\w+:\/\/)/.test(url) ? url : base + url)

  function add(data: PelicanData, html = ''): string | undefined {
    if (outputPaths.has(data.outputPath)) return undefined
    outputPaths.add(data.outputPath)
    let id = data.outputPath.replace(/(?:\/index)?\.html$/, '').replace(/[#%?]/g, '-')
    while (!id || routes.has(id)) id += '-'
    routes.set(id, {id, data, html})
    return id
  }

  const ids = new Map<string, string | undefined>()
  for (const {html, ...entry} of [
    ...blog.articles,
    ...blog.pages,
    ...(hasDrafts ? blog.drafts : [])
  ]) {
    ids.set(entry.path, add({...entry, href: hrefOf(entry.url)}, html))
  }

  const all = {
    name: index.title,
    url: index.outputPath.replace(/(?<=^|\/)index\.html$/, ''),
    outputPath: index.outputPath,
    articles: blog.articles.filter(({listed}) => listed).map(({path}) => path)
  }
  const lists = [
    ['index', [all]],
    ['tag', blog.tags],
    ['category', blog.categories],
    ['author', blog.authors]
  ] as const
  for (const [type, groups] of lists) {
    for (const {name, url, outputPath, articles} of groups) {
      add({
        type,
        title: name,
        url,
        outputPath,
        href: hrefOf(url),
        articles: articles.flatMap((path) => ids.get(path) ?? [])
      })
    }
  }
  return [...routes.values()]
}

/** The request that makes `astro dev` show the page at an old URL. Other requests stay. */
export function routeRequest(request: string, routes: Route[], base: string): string {
  const [, path = '', query = ''] = /^([^?]*)(.*)/.exec(request) ?? []
  // Astro may or may not have taken the base off by now.
  const prefix = path.startsWith(base) ? base : '/'
  const wanted = path.slice(prefix.length).replace(/(?<=^|\/)$/, 'index.html')
  const route = routes.find(({data}) => encodeURI(data.outputPath) === wanted)
  return route ? prefix + encodeURI(route.id) + query : request
}

/** Move the pages that Astro has built to where Pelican had them. A file that is there stays. */
export async function movePages(routes: Route[], folder: string, format: string): Promise<void> {
  for (const {id, data} of routes) {
    const isFolder = format === 'directory' && id !== '404' && id !== '500'
    const built = join(folder, isFolder ? `${id}/index.html` : `${id}.html`)
    const target = join(folder, data.outputPath)
    if (built === target || !existsSync(built)) continue

    const page = await readFile(built)
    await rm(built)
    // This fails, as it should, if the folder holds anything else.
    if (isFolder) await rmdir(dirname(built)).catch(() => undefined)
    if (existsSync(target)) continue
    await mkdir(dirname(target), {recursive: true})
    await writeFile(target, page)
  }
}
