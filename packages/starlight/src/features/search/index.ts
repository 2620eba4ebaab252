import {headingRank} from 'hast-util-heading-rank'
import type {Feature} from '../../feature/types.js'

/** `data-search-exclude` keeps a block out of search, or a heading with the text below it. */
export const search: Feature = {
  name: 'search',
  replacedPlugins: ['search', 'material/search'],
  setup: () => ({
    element(node, {index, parent: {children}}) {
      // Pagefind would index the `src` of a page's first image, and send it with each result.
      if (node.tagName === 'img' && /^\s*data:/i.test(String(node.properties.src))) {
        node.properties.dataPagefindIgnore = 'all'
      }
      if (node.properties.dataSearchExclude === undefined) return
      node.properties.dataPagefindIgnore ??= ''
      // As in Material, a heading of any rank ends the section.
      for (let at = index + 1; headingRank(node) && at < children.length; at++) {
        const next = children[at]
        if (next?.type !== 'element') continue
        if (headingRank(next)) break
        next.properties.dataPagefindIgnore ??= ''
      }
    }
  })
}
