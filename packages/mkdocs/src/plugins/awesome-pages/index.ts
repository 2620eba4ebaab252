import type {NavNode, SitePlugin} from '@pymd/site'
import {eachNavNode} from '../../nav/walk.js'
import {Arranger} from './arrange.js'
import {readOptions} from './options.js'
import {fillRests, hasRest} from './site-nav.js'

/** `mkdocs-awesome-pages-plugin`: each folder's `.pages` orders and names its part of the navigation. */
export function awesomePages(): SitePlugin {
  let entries: unknown[] | undefined

  return {
    name: 'awesome-pages',

    files(_, {config: {settings}}) {
      if (!Array.isArray(settings.nav) || !hasRest(settings.nav)) return
      // `...` takes its pages from the navigation that the folders give.
      entries = settings.nav
      settings.nav = []
    },

    nav(given, context) {
      const {settings} = context.config
      if (entries) settings.nav = entries
      const own = entries ? context.readNav(entries) : given
      const written = new Set<NavNode>()
      if (Array.isArray(settings.nav) && settings.nav.length > 0) {
        eachNavNode(own, (node) => written.add(node))
      }
      const nav = entries ? fillRests(own, given) : given
      return new Arranger(readOptions(context.options), written, context).arrange(nav)
    }
  }
}
