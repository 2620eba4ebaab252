import type {SitePlugin, SourcePage} from '@pymd/site'
import {eachNavNode} from '../../nav/walk.js'
import {readOptions} from './options.js'
import {Resolver} from './resolve.js'
import {Stock} from './stock.js'

/** `mkdocs-awesome-nav`: each folder's `.nav.yml` makes its part of the navigation. */
export function awesomeNav(): SitePlugin {
  let isReplaced = false

  return {
    name: 'awesome-nav',
    // It makes the navigation that other plugins change.
    priority: {nav: 100},

    files(_, {config: {settings}}) {
      isReplaced = Array.isArray(settings.nav) && settings.nav.length > 0
      if (isReplaced) settings.nav = []
    },

    nav(ofFolders, context) {
      const options = readOptions(context.options)
      if (isReplaced) {
        const reason = '`nav` is left out, since `awesome-nav` makes the navigation'
        context.report({
          level: options.logs.nav_override,
          ruleId: 'no-effect',
          reason,
          setting: ['nav']
        })
      }
      const pages = new Set<SourcePage>()
      eachNavNode(ofFolders, (node) => {
        if (node.type === 'page') pages.add(node.page)
      })
      return new Resolver(new Stock(pages, context.files), options, context).resolve()
    }
  }
}
