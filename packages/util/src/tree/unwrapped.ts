// The reference wraps text in `<p>` item by item, and `remark-rehype` list by list. So parsers
// mark paragraphs as `unwrapped`, and a last step dissolves those that would still get a `<p>`.
import type {Paragraph, Parent, PhrasingContent, RootContent} from 'mdast'

declare module 'mdast' {
  interface ParagraphData {
    /** Whether the text stands in its container without a `<p>`. */
    unwrapped?: boolean
  }

  interface Data {
    /** The number of the dissolved paragraph that this node was in. */
    unwrappedFrom?: number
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
    return index === 0
      ? content
      : [{type: 'text', value: '\n', data: {unwrappedFrom: -1}}, ...content]
  })
}

/** A copy of `parent` as it was before `dissolveUnwrapped`, for serializing. */
export function restoreUnwrapped<Node extends Parent>(parent: Node): Node {
  const children: RootContent[] = []
  const paragraphs = new Map<number, Paragraph>()
  for (const child of parent.children) {
    const from = child.data?.unwrappedFrom
    if (from === undefined) children.push(child)
    if (from === undefined || from === -1) continue

    let paragraph = paragraphs.get(from)
    if (!paragraph) {
      paragraph = {type: 'paragraph', children: [], data: {unwrapped: true}}
      paragraphs.set(from, paragraph)
      children.push(paragraph)
    }
    paragraph.children.push(child as PhrasingContent)
  }
  return {...parent, children}
}
