/// <reference types="node" />
import {sep} from 'node:path'
import {checkOptions, is, type Schema} from '@pymd/util'
import type {LoaderContext, SiteLoader} from '../site/host.js'
import {findSource} from '../site/source-hook.js'
import {sweep} from '../site/store.js'
import type {PelicanData} from './data.js'
import {integrationName} from './integration.js'
import {siteData} from './site-data.js'
import type {BlogSource} from './source.js'

export interface PelicanLoaderOptions {
  /** What the collection holds (default: everything). */
  types?: readonly PelicanData['type'][] | undefined
}

const allTypes = [
  'article',
  'page',
  'index',
  'tag',
  'category',
  'author',
  'tags',
  'categories',
  'authors',
  'archives',
  'period'
] as const
const schema: Schema<PelicanLoaderOptions> = {types: is.listOf(is.oneOf(...allTypes))}

/** A collection of a blog's articles, pages and lists. It needs the `pelican()` integration. */
export function pelicanLoader(options?: Readonly<PelicanLoaderOptions> | null): SiteLoader {
  const {types = allTypes} = checkOptions('pelicanLoader', schema, options)
  return blogLoader('pelican-loader', async ({routes}, {generateDigest, parseData, store}) => {
    const wanted = routes.filter(({data}) => types.includes(data.type))
    for (const {id, data, html} of wanted) {
      const parsed = await parseData({id, data: {...data}})
      const digest = generateDigest(JSON.stringify([parsed, html]))
      store.set({id, data: parsed, digest, rendered: {html, metadata: {headings: []}}})
    }
    sweep(
      store,
      wanted.map(({id}) => id)
    )
  })
}

/** A collection with one entry, `site`, which has the blog's name, menu and feeds. */
export function pelicanSiteLoader(): SiteLoader {
  return blogLoader('pelican-site-loader', async ({blog, base}, {parseData, store}) => {
    const entry = {id: 'site', data: {...siteData(blog, base)}}
    store.set({...entry, data: await parseData(entry)})
  })
}

/** A loader that fills its store now, and again when the content changes. */
function blogLoader(
  name: string,
  fill: (source: BlogSource, context: LoaderContext) => Promise<void>
): SiteLoader {
  return {
    name,
    async load(context) {
      const {logger, watcher} = context
      const problem = 'each Pelican loader needs `pelican({…})`'
      const source = findSource<BlogSource>(context, integrationName, problem)
      await fill(source, context)

      const {folder} = source.blog
      watcher?.add([folder])
      watcher?.on('all', (_, path) => {
        // With the project's root for `PATH`, Astro's own files are in it.
        if (!path.startsWith(folder + sep) || path.includes(`${sep}.astro${sep}`)) return
        source
          .reload()
          .then(() => fill(source, context))
          .catch((error: Error) => logger.error(error.message))
      })
    }
  }
}
