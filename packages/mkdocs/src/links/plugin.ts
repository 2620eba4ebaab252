import {resolve} from 'node:path'
import {definePlugin, is, isRecord, type Schema} from '@pymd/util'
import type {Routing, Site} from '../types.js'
import {LinkResolver} from './resolver.js'
import {rewriteLinks} from './rewrite.js'

export interface SiteLinksOptions extends Routing {
  /** What `loadSite` gave, or a function that gives the latest one. */
  site: Site | (() => Site)
}

export const routingSchema: Schema<Routing> = {base: is.string, route: is.function}

const loadedSite = {
  accepts: 'the result of `await loadSite()`',
  test: (value: unknown) => isRecord(value) && typeof value.page === 'function'
}

/** Resolve links and images as `render` does. It goes after `remarkPymd`, and needs `file.path`. */
export const remarkSiteLinks = definePlugin<SiteLinksOptions>(
  'remarkSiteLinks',
  {site: is.either(loadedSite, is.function), ...routingSchema},
  (_, {site: given, ...routing}) => {
    if (!given) throw new TypeError(`remarkSiteLinks: option \`site\` needs ${loadedSite.accepts}`)
    const resolvers = new WeakMap<Site, LinkResolver>()

    return (tree, file) => {
      if (!file.path) {
        const reason = 'Links are left as they are, since the file has no `path`'
        file.message(reason, {source: 'pymd-mkdocs', ruleId: 'missing-path'})
        return
      }
      const site = typeof given === 'function' ? given() : given
      const page = site.page(resolve(file.cwd, file.path)) ?? site.page(file.path)
      // A host may have pages of its own.
      if (!page) return
      const resolver = resolvers.get(site) ?? new LinkResolver(site, routing)
      resolvers.set(site, resolver)
      rewriteLinks(tree, file, page, resolver)
    }
  }
)
