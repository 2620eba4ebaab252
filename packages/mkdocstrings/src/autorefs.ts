import type {SitePlugin} from '@pymd/site'
import {SiteReferences} from './references/site-references.js'

/** The plugin `autorefs`, with which `[text][id]` links to the heading with that id on any page. */
export function autorefs(): SitePlugin {
  let references: SiteReferences
  return {
    name: 'autorefs',
    priority: {nav: -1000},
    config(config, {options}) {
      options.allow(['resolve_closest', 'link_titles', 'strip_title_tags'])
      const {link_titles: titles = 'auto'} = options.values
      if (![true, false, 'auto', 'external'].includes(titles as string)) {
        options.refuse('link_titles', '`true`, `false`, `auto` or `external`')
      }
      references = SiteReferences.of(config)
      references.hasHeadings = true
      references.prefersClosest = options.flag('resolve_closest') ?? false
      references.titles = titles === 'external' ? titles : titles !== false
    },
    nav(nav, context) {
      references.targets(context)
      return nav
    },
    tree: (tree, context) => references.visit(tree, context)
  }
}
