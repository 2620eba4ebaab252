import {isRecord} from '@pymd/util'
import {lists} from '../../config/settings.js'
import {classesOf} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'
import {hrefOf} from './labels.js'
import {postFooter, postHeader} from './markup.js'

/** A blog's lists, and around each post its authors, dates, categories and links. */
export const posts: Feature = {
  name: 'posts',
  setup: ({data: site, own}) => ({
    pages: ({rendered}, {details}) =>
      details?.post !== undefined || (rendered?.html.includes('md-post--excerpt') ?? false),

    entry(entry, {details, meta}) {
      const {post} = details ?? {}
      if (!post || !entry.rendered) return entry
      const html = postHeader(post, site.href) + entry.rendered.html + postFooter(post, site.href)
      const [prev, next] = [post.older, post.newer].map((other) =>
        other ? {label: other.name, link: hrefOf(other.url ?? '', site.href)} : false
      )
      const hasFooter = own.pagination !== false && !lists(meta.hide, 'footer')
      const data = {
        ...entry.data,
        ...(hasFooter && {prev, next}),
        ...(post.updated && own.lastUpdated !== false && {lastUpdated: dayOf(post.updated.iso)}),
        // The page's own values for Starlight still win.
        ...(isRecord(meta.starlight) && {...meta.starlight, head: entry.data.head})
      }
      return {...entry, data, rendered: {...entry.rendered, html}}
    },

    element(node) {
      // The search finds each post at its own page.
      if (node.tagName === 'article' && classesOf(node).includes('md-post--excerpt')) {
        node.properties.dataPagefindIgnore = ''
      }
      return undefined
    }
  })
}

/** Starlight shows the day that a date has in UTC. */
function dayOf(iso: string): Date {
  return new Date(iso.slice(0, 10))
}
