/// <reference types="node" />
import {setImmediate as nextTurn, setTimeout as sleep} from 'node:timers/promises'
import type {Page, SiteMessage} from '@pymd/mkdocs'
import {showProgress} from '@pymd/site'
import type {LoaderContext, SiteLoader} from '../site/host.js'
import {queued} from '../site/queue.js'
import {findSource} from '../site/source-hook.js'
import {siteData} from './data.js'
import {Entries} from './entries.js'
import {integrationName, type Offer} from './integration.js'
import type {Source} from './source.js'
import {checksAnchors, failIfStrict} from './strict.js'

/** Milliseconds in which the dev server has only the edited page to serve. */
const browsersHeadStart = 500

/** A collection of the site's rendered pages. It needs the `mkdocs()` integration. */
export function mkdocsLoader(): SiteLoader {
  return {
    name: 'mkdocs-loader',
    async load(context) {
      const {source, renderer} = findOffer(context)
      const entries = new Entries(source, renderer, context)
      const {site} = source
      const messages: SiteMessage[][] = []
      entries.sweep()
      try {
        for (const [index, page] of site.pages.entries()) {
          showProgress(`[${index + 1}/${site.pages.length}] ${page.path}`)
          messages.push(await entries.update(page))
        }
      } finally {
        showProgress('')
      }

      const anchors = checksAnchors(site) ? site.checkAnchors((page) => entries.resultOf(page)) : []
      source.log('#', anchors)
      if (source.options.isStrict) failIfStrict([...site.messages, ...messages.flat(), ...anchors])
      follow(source, context, (changed) => updatePages(source, entries, context, changed))
    }
  }
}

/** A collection with one entry, `site`, which has the site's name and navigation. */
export function mkdocsSiteLoader(): SiteLoader {
  return {
    name: 'mkdocs-site-loader',
    async load(context) {
      const {source} = findOffer(context)
      await store()
      follow(source, context, store)

      async function store(): Promise<void> {
        const entry = {id: 'site', data: {...siteData(source.site, source.options.base)}}
        const digest = context.generateDigest(JSON.stringify(entry.data))
        context.store.set({...entry, data: await context.parseData(entry), digest})
      }
    }
  }
}

function findOffer(context: LoaderContext): Offer {
  return findSource(context, integrationName, 'the MkDocs loaders need `mkdocs()`')
}

/** After each change to what the site is made of, load it again and call `update`. */
function follow(
  source: Source,
  {logger, watcher}: LoaderContext,
  update: (changed: Set<string>) => Promise<void>
): void {
  if (!watcher) return
  let changed = new Set<string>()
  const updateInTurn = queued(() => {
    const paths = changed
    changed = new Set()
    return update(paths)
  })

  watcher.add(source.site.watch)
  watcher.on('all', (_, path) => {
    if (!source.isWatched(path) || /[/\\](?:\.astro|\.git|node_modules)[/\\]/.test(path)) return
    changed.add(path)
    source
      .reload()
      .then(() => {
        watcher.add(source.site.watch)
        return source.needsRestart ? watcher.emit('change', source.restartSignal) : updateInTurn()
      })
      .catch((error: Error) => logger.error(error.message))
  })
}

/** Any page may depend on any change, but the author is waiting for those that are made of it. */
async function updatePages(
  source: Source,
  entries: Entries,
  {store}: LoaderContext,
  changed: Set<string>
): Promise<void> {
  const {site} = source
  const including = new Set([...changed].flatMap((path) => [...(source.includes.get(path) ?? [])]))
  const isAwaited = ({path, sourcePath}: Page): boolean =>
    changed.has(sourcePath) || including.has(path)
  const awaited = site.pages.filter(isAwaited)
  entries.sweep()
  await updateEach(awaited)
  if (awaited.length > 0) {
    await source.options.showEntries(store)
    await sleep(browsersHeadStart)
  }
  await updateEach(site.pages.filter((page) => !isAwaited(page)))

  async function updateEach(pages: Page[]): Promise<void> {
    for (const page of pages) {
      // A later change has its own turn, which goes through all pages too.
      if (source.site !== site) return
      await entries.update(page)
      await nextTurn()
    }
  }
}
