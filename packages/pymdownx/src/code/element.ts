import {type Attribute, type HighlightedCode, toProperties} from '@pymd/util'
import type {Element, Properties} from 'hast'
import type {Code, Nodes} from 'mdast'

/** An element's id, classes and further attributes. Empty ones are left out. */
export function propertiesOf(
  id: string | undefined,
  classes: readonly string[],
  attributes: readonly Attribute[] = []
): Properties {
  if (!id && attributes.length === 0) {
    const className = classes.join(' ').match(/[^\t\n\f\r ]+/g)
    if (className) return {className}
  }
  const named = classes.filter(Boolean).map((name): Attribute => ['.', name])
  // Of two attributes with one name, a browser takes the first.
  const further = named.length > 0 ? attributes.filter(([name]) => name !== 'class') : attributes
  return toProperties([...(id ? [['id', id] as Attribute] : []), ...named, ...further])
}

/** Make `remark-rehype` write this element for a node. */
export function renderAs(node: Nodes, {tagName, properties, children}: Element): void {
  node.data = Object.assign({}, node.data, {
    hName: tagName,
    hProperties: properties,
    hChildren: children
  })
  // The handler of `code` would put the element into a `<pre>`.
  if (node.type === 'code') (node as Code | HighlightedCode).type = 'highlightedCode'
}

/** The tags of highlighted code, for the sanitizer. */
export const codeMarkup = {
  a: ['href', 'name'],
  code: [],
  div: [],
  pre: [],
  span: ['data-linenos'],
  table: [],
  tbody: [],
  td: [],
  th: ['colspan'],
  tr: []
} as const
