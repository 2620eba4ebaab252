import {element, isSanitized, slugifyUnicode, UniqueIds} from '@pymd/util'
import type {Element, Root} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {toHtml} from 'hast-util-to-html'
import {toString as toText} from 'hast-util-to-string'
import type {Processor, Transformer} from 'unified'
import {record} from '../../feature/page.js'
import {changeElements} from '../../feature/tree.js'

/** The heading that a page starts with. Starlight shows it above the content. */
export interface PageHeading {
  text: string
  html?: string
}

/** Leave a page without an `<h1>`, as Starlight adds the only one, and keep every anchor. */
export function rehypeHeadings(this: Processor): Transformer<Root> {
  return (tree, file) => {
    const ids = new UniqueIds()
    const headings: Element[] = []
    changeElements(tree, (node) => {
      if (node.properties.id) ids.reserve(String(node.properties.id))
      if (headingRank(node)) headings.push(node)
    })

    const first = headings[0]?.tagName === 'h1' ? headings.shift() : undefined
    if (first) {
      const pymdHeading: PageHeading = {text: toText(first).replace(/\s+/g, ' ').trim()}
      // A sanitizer would not get to see it.
      if (!isSanitized(this)) pymdHeading.html = toHtml(first.children, {allowDangerousHtml: true})
      record(file, {pymdHeading})
      const properties = {id: first.properties.id, className: ['pymd-title-anchor']}
      Object.assign(first, element('span', properties, []))
    }

    let shift = 0
    for (const heading of headings) {
      // From a further `<h1>` on, all go down a level, and so keep their order of rank.
      if (heading.tagName === 'h1') shift = 1
      heading.tagName = `h${Math.min(6, Number(headingRank(heading)) + shift)}`
      // Astro would give a heading in raw HTML an id that another may have.
      heading.properties.id ||= ids.take(slugifyUnicode(toText(heading)))
    }
  }
}
