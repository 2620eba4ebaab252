import {resolve} from 'node:path'
import {definePlugin, is, isRecord, type Schema} from '@pymd/util'
import type {VFile} from 'vfile'
import type {Routing, Site} from '../types.js'
import {attachPageWay, type Visit} from './page-plugin.js'
import {type Visits, visitsKey} from './visits.js'

export interface SiteLinksOptions extends Routing {
  /** What `loadSite` gave, or a function that gives the latest one. */
  site: Site | (() => Site)
}

type LoadedSite = Site & {[visitsKey](routing: Routing): Visits}

export const routingSchema: Schema<Routing> = {
  base: is.string,
  addsSlash: is.boolean,
  route: is.syncFunction
}

const loadedSite = {
  accepts: 'the result of `await loadSite()`',
  test: (value: unknown) => isRecord(value) && visitsKey in value
}

/**
 * Do to a page all that `render` does: run the site's plugins on it, and resolve its links and
 * images. It goes after `remarkPymd`, and needs `file.path`.
 */
export const remarkSiteLinks = definePlugin<SiteLinksOptions>(
  'remarkSiteLinks',
  {site: is.either(loadedSite, is.syncFunction), ...routingSchema},
  (processor, {site: given, ...routing}) => {
    if (!given) throw new TypeError(`remarkSiteLinks: option \`site\` needs ${loadedSite.accepts}`)
    const visits = new WeakMap<Site, Visits>()
    const {transform, visitOf} = attachPageWay(processor, find, () => true)

    return (tree, file) => {
      if (!file.path) {
        const reason = 'Links are left as they are, since the file has no `path`'
        file.message(reason, {source: 'pymd-mkdocs', ruleId: 'missing-path'})
      }
      transform(tree, file)
      const {anchorLinks, pathOf} = visitOf(file) ?? {}
      if (!anchorLinks || !pathOf) return
      file.data.pymdAnchorLinks = anchorLinks.map(({target, ...link}) => ({
        ...link,
        path: pathOf(target)
      }))
    }

    function find(file: VFile): Visit | undefined {
      if (!file.path) return undefined
      const site = (typeof given === 'function' ? given() : given) as LoadedSite
      const path = resolve(file.cwd, file.path)
      const page = site.page(path) ?? site.page(file.path)
      // A host may have pages of its own.
      if (!page) return undefined
      // Messages must name a file that is there, also for a page that stands in for a translation.
      if (path === resolve(site.docsDir, page.path) && path !== page.sourcePath) {
        file.path = page.sourcePath
      }
      const visit = visits.get(site) ?? site[visitsKey](routing)
      visits.set(site, visit)
      return visit(page)
    }
  }
)
