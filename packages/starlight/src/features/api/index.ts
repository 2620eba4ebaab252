import {element} from '@pymd/util'
import type {Element} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {classesOf} from '../../feature/tree.js'
import type {Feature} from '../../feature/types.js'

/** The entries that mkdocstrings makes of a Python package. */
export const api: Feature = {
  name: 'api',
  setup: () => ({
    element(node, {use}) {
      const classes = classesOf(node)
      if (classes.includes('doc-object')) use()
      // Search is to find a symbol by its entry, and not by each place that repeats or links it.
      if (classes.some((name) => unsearched.has(name))) node.properties.dataPagefindIgnore = ''
      if (classes.includes('doc-heading') && headingRank(node)) makeSearchable(node)
      // No later feature is to take it for an admonition, or for code to highlight.
      if (classes.includes('mkdocstrings-source')) return node
      return node.tagName === 'a' ? unseenHeading(node) : undefined
    }
  })
}

const unsearched = new Set([
  'mkdocstrings-source',
  'doc-backlinks',
  'doc-labels',
  'doc-class-ancestors'
])

/** Pagefind takes `take(key)` for one word, so the heading also gets `take`, `Shelf.take` and so on. */
function makeSearchable({properties}: Element): void {
  const steps = String(properties.id).split('.')
  properties.dataNames = steps.map((_, index) => steps.slice(index).join('.')).join(' ')
  properties.dataPagefindIndexAttrs = 'data-names'
}

/** Starlight lists only headings, but an entry that shows none is still in the table of contents. */
function unseenHeading({
  properties: {id, dataTocLevel, dataTocSymbol}
}: Element): Element | undefined {
  // An `<h1>` would become the page's title.
  if (!(Number(dataTocLevel) > 1)) return undefined
  const properties = {id, dataTocSymbol, className: ['doc-unseen']}
  return element(`h${dataTocLevel}`, properties, [String(id)])
}
