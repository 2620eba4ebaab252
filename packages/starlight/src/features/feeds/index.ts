import type {Feature, HeadTag} from '../../feature/types.js'
import {hrefOf} from '../posts/labels.js'

/** The links in a page's head by which a feed reader finds the site's feeds. */
export const feeds: Feature = {
  name: 'feeds',
  setup: ({data: site}) => ({
    entry(entry, {details}) {
      if (!details?.feeds) return entry
      const links = details.feeds.map(
        ({name, type, url}): HeadTag => ({
          tag: 'link',
          attrs: {rel: 'alternate', type, title: name, href: hrefOf(url, site.href)}
        })
      )
      return {...entry, data: {...entry.data, head: [entry.data.head ?? [], links].flat()}}
    }
  })
}
