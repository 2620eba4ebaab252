import {headingRank} from 'hast-util-heading-rank'
import type {Feature} from '../../feature/types.js'

/** `data-search-exclude` keeps a block out of search, or a heading with the text below it. */
export const search: Feature = {
  name: 'search',
  replacedPlugins: ['search', 'material/search'],
  setup: () => ({
    element(node, {index, parent: {children}}) {
      if (node.properties.dataSearchExclude === undefined) return
      node.properties.dataPagefindIgnore = ''
      // As in Material, a heading of any rank ends the section.
      for (let at = index + 1; headingRank(node) && at < children.length; at++) {
        const next = children[at]
        if (next?.type !== 'element') continue
        if (headingRank(next)) break
        next.properties.dataPagefindIgnore = ''
      }
    }
  })
}
