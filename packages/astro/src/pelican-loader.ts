/// <reference types="node" />
import {sep} from 'node:path'
import {checkOptions, is, type Schema} from '@pymd/util'
import {type BlogSource, integrationName, sourceHook} from './pelican-integration.js'
import type {PelicanData} from './pelican-routes.js'
import type {LoaderContext, SiteLoader} from './site/host.js'

export {pelican} from './pelican-integration.js'
export type {PelicanData, PelicanEntryData, PelicanListData} from './pelican-routes.js'

export interface PelicanLoaderOptions {
  /** What the collection holds (default: everything). */
  types?: readonly PelicanData['type'][] | undefined
}

const allTypes = ['article', 'page', 'index', 'tag', 'category', 'author'] as const
const schema: Schema<PelicanLoaderOptions> = {types: is.listOf(is.oneOf(...allTypes))}

/** A collection of a blog's articles, pages and lists. It needs the `pelican()` integration. */
export function pelicanLoader(options?: Readonly<PelicanLoaderOptions> | null): SiteLoader {
  const {types = allTypes} = checkOptions('pelicanLoader', schema, options)
  return {
    name: 'pelican-loader',
    async load(context) {
      const {logger, watcher} = context
      const source = findSource(context)
      await storeRoutes(source, types, context)

      const {folder} = source.blog
      watcher?.add([folder])
      watcher?.on('all', (_, path) => {
        // With the project's root for `PATH`, Astro's own files are in it.
        if (!path.startsWith(folder + sep) || path.includes(`${sep}.astro${sep}`)) return
        source
          .reload()
          .then(() => storeRoutes(source, types, context))
          .catch((error: Error) => logger.error(error.message))
      })
    }
  }
}

function findSource({config}: LoaderContext): BlogSource {
  const integration = config.integrations.find(({name}) => name === integrationName)
  if (integration) return (integration.hooks as {[sourceHook](): BlogSource})[sourceHook]()
  throw new Error("@pymd/astro: `pelicanLoader` needs `pelican({…})` among Astro's `integrations`")
}

async function storeRoutes(
  {routes}: BlogSource,
  types: readonly string[],
  {generateDigest, parseData, store}: LoaderContext
): Promise<void> {
  const gone = new Set(store.keys())
  for (const {id, data, html} of routes.filter(({data}) => types.includes(data.type))) {
    gone.delete(id)
    const parsed = await parseData({id, data: {...data}})
    const digest = generateDigest(JSON.stringify([parsed, html]))
    store.set({id, data: parsed, digest, rendered: {html, metadata: {headings: []}}})
  }
  for (const id of gone) store.delete(id)
}
