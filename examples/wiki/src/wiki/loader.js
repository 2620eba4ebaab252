import {join, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {readWiki} from './read-wiki.js'

/** A loader for Astro. It has an entry for each page, and one for each missing page that is linked. */
export function wikiLoader(base) {
  return {
    name: 'wiki',
    async load({config, logger, store, watcher}) {
      const folder = join(fileURLToPath(config.root), base)
      await update()
      // One page can change the links and backlinks of any other.
      watcher?.add(folder).on('all', (_, path) => {
        if (path.startsWith(folder + sep)) update().catch((error) => logger.error(error.message))
      })

      async function update() {
        const pages = await readWiki(folder, (message) => logger.warn(message))
        const entries = new Map(pages.map((page) => [page.name, {...page, backlinks: []}]))
        for (const {name, title, links} of pages) {
          for (const [target, page] of new Map(links.map((link) => [link.name, link.page]))) {
            if (!entries.has(target)) entries.set(target, {title: page, backlinks: []})
            if (target !== name) entries.get(target).backlinks.push({name, title})
          }
        }

        store.clear()
        for (const [id, {title, html, toc = [], backlinks}] of entries) {
          store.set({id, data: {title, html, toc, backlinks, isMissing: html === undefined}})
        }
      }
    }
  }
}
