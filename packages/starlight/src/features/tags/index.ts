import {element} from '@pymd/util'
import {toHtml} from 'hast-util-to-html'
import {lists} from '../../config/settings.js'
import type {Feature} from '../../feature/types.js'
import {labelElement} from '../posts/labels.js'
import {classesOfTag, iconStyle} from './icons.js'

/** A page's tags below its title, and the look of the lists of tags. */
export const tags: Feature = {
  name: 'tags',
  setup: (context) => ({
    head: iconStyle(context),
    pages: ({rendered}) => rendered?.html.includes('class="md-tag') ?? false,

    entry(entry, {details, meta}) {
      if (!details?.tags || !entry.rendered || lists(meta.hide, 'tags')) return entry
      const labels = details.tags.flatMap((tag) => [
        labelElement(tag, context.data.href, {className: classesOfTag(tag.name, context)}),
        ' '
      ])
      const row = toHtml(element('p', {className: ['md-tags', 'not-content']}, labels))
      return {...entry, rendered: {...entry.rendered, html: row + entry.rendered.html}}
    }
  })
}
