import {type Attribute, checkLimit, isUnwrapped, toProperties} from '@pymd/util'
import type {Parent, Root, RootContent} from 'mdast'
import {holdsOnlyText, isAside, isTitle, span} from '../../containers/nodes.js'
import type {Caption, Figure} from './nodes.js'
import type {Resolved} from './options.js'

/** Put each caption and the block before it into a figure. */
export function wrapInFigures(tree: Root, settings: Resolved): void {
  walk(tree, 0)

  function walk(parent: Parent, figures: number): void {
    // Captions in a row nest their figures, at no depth in the source.
    checkLimit('maxDepth', figures, {})
    if (parent.type !== 'figure' && parent.children.some((child) => child.type === 'caption')) {
      const children: RootContent[] = []
      for (const child of parent.children) {
        children.push(child.type === 'caption' ? toFigure(child, children, settings) : child)
      }
      parent.children = children
    }
    for (const child of parent.children) {
      if (!('children' in child) || holdsOnlyText(child)) continue
      walk(child, child.type === 'figure' ? figures + 1 : figures)
    }
  }
}

/** Takes the last block out of `before`, with the definitions after it. */
function toFigure(caption: Caption, before: RootContent[], {types}: Resolved): Figure {
  const index = before.findLastIndex((node) => !isAside(node))
  const block = before[index]
  const content = block && !isTitle(block) ? before.splice(index) : []
  const [first] = content
  if (first && isUnwrapped(first)) delete first.data

  const figure: Figure = {type: 'figure', children: content}
  if (first && isBareFigure(first)) {
    figure.element = {...first, children: []} as Figure['element']
    figure.children = [...first.children, ...content.slice(1)]
  }
  span(figure, first ?? caption, caption)

  const properties = figure.element?.data?.hProperties
  const present = [properties?.className ?? []].flat()
  const classes = (types.get(caption.kind)?.classes?.match(/\S+/g) ?? [])
    .filter((name) => !present.includes(name))
    .map((name): Attribute => ['.', name])
  const hProperties = toProperties([...classes, ...caption.figureAttributes], properties)
  figure.data = {hName: 'figure', hProperties}

  // A caption that comes before what it follows in the source has no place there.
  if (caption.prepend && figure.children.length > 0) figure.children.unshift(span(caption))
  else figure.children.push(caption)
  return figure
}

/** Whether a node is the author's own `<figure>`, and has no caption yet. */
function isBareFigure(node: RootContent): node is Parent & RootContent {
  if (node.data?.hName !== 'figure' || !('children' in node)) return false
  return !node.children.some((child) => child.data?.hName === 'figcaption')
}
