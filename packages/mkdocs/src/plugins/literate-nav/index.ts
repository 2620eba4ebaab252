import type {SitePlugin} from '@pymd/site'
import {itemsOfSetting} from './items.js'
import {readOptions} from './options.js'
import {Resolver} from './resolve.js'

/** `mkdocs-literate-nav`: the navigation is a list of links in Markdown, with wildcards. */
export function literateNav(): SitePlugin {
  return {
    name: 'literate-nav',
    // It makes the navigation that other plugins change.
    priority: {nav: 100},
    nav(_, context) {
      const written = itemsOfSetting(context.config.settings.nav, ['nav'])
      return new Resolver(readOptions(context.options), context).resolve(written)
    }
  }
}
