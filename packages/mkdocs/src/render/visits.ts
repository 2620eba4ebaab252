import type {Edition} from '../edition.js'
import type {LinkResolver} from '../links/resolver.js'
import type {Content} from '../pages/content.js'
import type {Page, Routing} from '../types.js'
import type {Visit} from './page-plugin.js'

/** Where a site keeps its `visitsOf`. A symbol of all realms, as two copies of this package may meet. */
export const visitsKey = Symbol.for('pymd.visits')

export type Visits = (page: Page) => Visit

/** Get the function that starts a page on its way, with links for a host's routes. */
export function visitsOf(content: Content, {base, route, addsSlash}: Routing): Visits {
  const resolvers = new Map<Edition, LinkResolver>()
  return (page) => {
    const {source, edition} = content.originOf(page)
    const resolver =
      resolvers.get(edition) ??
      edition.resolver({
        base,
        addsSlash,
        route: route && ((target, from) => route(content.of(target), content.of(from) as Page))
      })
    resolvers.set(edition, resolver)
    return {...edition.visit(source, 'page', resolver), pathOf: (file) => content.of(file).path}
  }
}
