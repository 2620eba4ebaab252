import type {SitePlugin} from '@pymd/site'
import {ApiSite} from './api-site.js'
import {remarkApiDirectives} from './directives/syntax.js'
import {addModulePages, suggestModulePages} from './module-pages.js'
import {reportLosses} from './options/losses.js'

/** The plugin `mkdocstrings`, which turns `::: package.Class` into that class's documentation. */
export function mkdocstrings(): SitePlugin {
  return pluginFor(() => {})
}

/** The plugin, for a command that needs what it has read. */
export function pluginFor(onLoad: (site: ApiSite) => void): SitePlugin {
  let site: ApiSite
  return {
    name: 'mkdocstrings',
    // Other plugins find the modules' pages, and have made their own by the time all are read.
    priority: {files: 100, nav: -1000},
    config(config, context) {
      site = new ApiSite(context)
      config.extensions.push(remarkApiDirectives)
      reportLosses(context)
      if (site.settings.modulePages.packages.length === 0) suggestModulePages(context)
    },
    files: (files, context) => addModulePages(files, site.library, site.settings, context),
    nav(nav, context) {
      site.backlinks.nav = nav
      site.readAll(context)
      onLoad(site)
      return nav
    },
    tree: (tree, context) => site.expand(tree, context),
    outputs: (context) => site.inventory(context)
  }
}
