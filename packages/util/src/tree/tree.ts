import type {Element, ElementContent, Properties} from 'hast'
import type {Nodes, Parent, Parents} from 'mdast'

/**
 * Call `enter` on each parent, in reading order. It may replace the children, or return `false`
 * to skip them. `unist-util-visit` looks up each node's index, which is quadratic in siblings.
 */
export function eachParent(tree: Parent, enter: (node: Parents) => unknown): void {
  if (enter(tree as Parents) === false) return
  for (const child of tree.children) {
    if ((child as Parent).children) eachParent(child as Parent, enter)
  }
}

/** Whether a node is a standard one that has no block in it. */
export function holdsText({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableRow'
}

/** Like `eachParent`, but it stays out of text. That makes it many times quicker. */
export function eachBlockParent(tree: Parent, enter: (node: Parents) => unknown): void {
  if (enter(tree as Parents) === false) return
  const {children} = tree
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Parents
    if (child.children && !holdsText(child)) eachBlockParent(child, enter)
  }
}

/** Call `enter` on each node, in reading order. It may return `false` to skip the children. */
export function eachNode(tree: Nodes, enter: (node: Nodes) => unknown): void {
  if (enter(tree) === false) return
  const {children} = tree as Partial<Parent>
  if (!children) return
  // Until V8 has optimized it, `for…of` allocates for each node.
  for (let index = 0; index < children.length; index++) eachNode(children[index] as Nodes, enter)
}

/** Like `eachNode`, but it passes over texts and code spans without `data`: most of a tree. */
export function eachUnlessPlain(tree: Nodes, enter: (node: Nodes) => unknown): void {
  if (enter(tree) === false) return
  const {children} = tree as Partial<Parent>
  if (!children) return
  for (let index = 0, count = children.length; index < count; index++) {
    const child = children[index] as Nodes
    const {type} = child
    if ((type !== 'text' && type !== 'inlineCode') || child.data) eachUnlessPlain(child, enter)
  }
}

/** Add to what `remark-rehype` puts on a node's element. */
export function setProperties(node: Nodes, properties: Properties): void {
  node.data = node.data
    ? {...node.data, hProperties: {...node.data.hProperties, ...properties}}
    : {hProperties: properties}
}

/** A `class` attribute as properties. A blank one is left out. */
export function classProperties(classes: string): Properties {
  const className = classes.split(/\s+/).filter(Boolean)
  return className.length > 0 ? {className} : {}
}

export function element(
  tagName: string,
  properties: Properties,
  children: Array<ElementContent | string>
): Element {
  return {
    type: 'element',
    tagName,
    properties,
    children: children.map((value) => (typeof value === 'string' ? {type: 'text', value} : value))
  }
}

// Type-only: this declares `hName`, `hProperties` and `hChildren`.
export type {Options as ToHastOptions} from 'mdast-util-to-hast'
