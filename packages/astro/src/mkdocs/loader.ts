/// <reference types="node" />
import {existsSync, readFileSync} from 'node:fs'
import {sep} from 'node:path'
import type {Page} from '@pymd/mkdocs'
import type {Entry, LoaderContext, SiteLoader} from '../site/host.js'
import {siteData} from './data.js'
import {integrationName, sourceHook} from './integration.js'
import type {Source} from './source.js'

/** A collection of the site's rendered pages. It needs the `mkdocs()` integration. */
export function mkdocsLoader(): SiteLoader {
  return {
    name: 'mkdocs-loader',
    async load(context) {
      const source = findSource(context)
      await storePages(source, context)
      watch(source, context)
    }
  }
}

/** A collection with one entry, `site`, which has the site's name and navigation. */
export function mkdocsSiteLoader(): SiteLoader {
  return {
    name: 'mkdocs-site-loader',
    async load(context) {
      const {site, base} = findSource(context)
      const entry = {id: 'site', data: {...siteData(site, base)}}
      context.store.set({...entry, data: await context.parseData(entry)})
    }
  }
}

function findSource({config}: LoaderContext): Source {
  const integration = config.integrations.find(({name}) => name === integrationName)
  if (integration) return (integration.hooks as {[sourceHook](): Source})[sourceHook]()
  throw new Error("@pymd/astro: the MkDocs loaders need `mkdocs()` among Astro's `integrations`")
}

async function storePages(source: Source, context: LoaderContext): Promise<void> {
  const {generateDigest, parseData, store, watcher} = context
  const {files, pages, settings} = source.site
  // Whether a link is dead depends on every other file.
  const siteDigest = generateDigest(
    JSON.stringify([settings, [...pages, ...files].map(({path}) => path)])
  )
  const digestOf = (page: Page, entry: Entry): string => {
    const included = includesOf(entry).map((path) => existsSync(path) && readFileSync(path, 'utf8'))
    return generateDigest(JSON.stringify([siteDigest, page.text, source.data(page), included]))
  }

  const gone = new Set(store.keys())
  for (const page of pages) {
    const id = source.id(page)
    gone.delete(id)
    let entry = store.get(id)
    // A build renders all pages, so that it has all warnings, and follows changed plugins.
    if (!watcher || !entry || entry.digest !== digestOf(page, entry)) {
      entry = await source.render(page)
      const data = await parseData(entry)
      store.set({...entry, data, ...(watcher && {digest: digestOf(page, entry)})})
    }
    watcher?.add(includesOf(entry))
  }
  for (const id of gone) store.delete(id)
}

function includesOf(entry: Entry | undefined): string[] {
  const {pymd} = (entry?.rendered?.metadata?.frontmatter ?? {}) as {pymd?: {includes?: string[]}}
  return pymd?.includes ?? []
}

/** Follow changes to pages, static files and snippets. Astro restarts for `mkdocs.yml` itself. */
function watch(source: Source, context: LoaderContext): void {
  const {logger, store, watcher} = context
  if (!watcher) return
  const {configPath, docsDir, nav} = source.site
  let queue = Promise.resolve()
  let isDue = false

  watcher.add([docsDir])
  watcher.on('all', (_, path) => {
    const isIncluded = (id: string): boolean => includesOf(store.get(id)).includes(path)
    if (isDue || !(path.startsWith(docsDir + sep) || store.keys().some(isIncluded))) return
    isDue = true
    queue = queue.then(update).catch((error: Error) => logger.error(error.message))
  })

  async function update(): Promise<void> {
    isDue = false
    await source.reload()
    if (JSON.stringify(source.site.nav) === JSON.stringify(nav)) await storePages(source, context)
    // Themes take the navigation into their configuration, which only a restart reads again.
    else watcher?.emit('change', configPath)
  }
}
