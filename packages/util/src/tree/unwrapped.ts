// The reference wraps text in `<p>` item by item, and `remark-rehype` list by list. So parsers
// mark paragraphs as `unwrapped`, and a last step dissolves those that would still get a `<p>`.
import type {ListItem, Literal, Paragraph, Parent, PhrasingContent, RootContent} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'

/**
 * Holds a paragraph that keeps its `<p>` in a tight list. `remark-rehype` takes the outermost `<p>`
 * off what is in such a list's items, so this node is one for it to take.
 */
export interface LooseParagraph extends Parent {
  type: 'looseParagraph'
  children: ListItem['children']
}

/** The line ending between a block and bare text. As `text`, other plugins would make it a break. */
export interface BlockBoundary extends Literal {
  type: 'blockBoundary'
}

declare module 'mdast' {
  interface ParagraphData {
    /** Whether the text stands in its container without a `<p>`. */
    unwrapped?: boolean
  }

  interface Data {
    /** The number of the dissolved paragraph that this node was in. */
    unwrappedFrom?: number
  }

  interface BlockContentMap {
    looseParagraph: LooseParagraph
  }

  interface RootContentMap {
    blockBoundary: BlockBoundary
    looseParagraph: LooseParagraph
  }
}

export function isUnwrapped(node: RootContent | undefined): boolean {
  return node?.type === 'paragraph' && node.data?.unwrapped === true
}

/** Put the content of unwrapped paragraphs straight into their parent. */
export function dissolveUnwrapped(parent: Parent): void {
  if (!parent.children.some(isUnwrapped)) return
  parent.children = parent.children.flatMap((child, index): RootContent[] => {
    if (!isUnwrapped(child)) return [child]
    const content = (child as Paragraph).children
    for (const inner of content) inner.data = {...inner.data, unwrappedFrom: index}
    return index === 0 ? content : [{type: 'blockBoundary', value: '\n'}, ...content]
  })
}

/** What another plugin has put in the place of our text has no number. */
function isBareText(node: RootContent | undefined): boolean {
  return node?.data?.unwrappedFrom !== undefined || phrasing(node)
}

/** A copy of `parent` as it was before the layout step, for serializing. */
export function restoreUnwrapped<Node extends Parent>(parent: Node): Node {
  const children: RootContent[] = []
  let open: Paragraph | undefined
  for (const [index, child] of parent.children.entries()) {
    // A break before a block was never in the text.
    const isText = isBareText(
      child.type === 'break' && !child.data ? parent.children[index + 1] : child
    )
    if (isText) {
      if (!open) {
        open = {type: 'paragraph', children: [], data: {unwrapped: true}}
        children.push(open)
      }
      open.children.push(child as PhrasingContent)
      continue
    }
    open = undefined
    if (child.type === 'looseParagraph') children.push(...child.children)
    else if (child.type !== 'blockBoundary') children.push(child)
  }
  return {...parent, children}
}
