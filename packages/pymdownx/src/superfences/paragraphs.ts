// To the reference, a fence right under or above text is a word of that paragraph. mdast has no
// blocks in paragraphs, so these functions cut it up, lay it out, and join it again.
import {eachParent, isUnwrapped, restoreUnwrapped, setProperties} from '@pymd/util'
import type {Code, Paragraph, Parent, PhrasingContent, Root, RootContent} from 'mdast'
import type {InParagraph} from './nodes.js'

/** A paragraph's fences and the texts between them, as siblings. */
export function cutAtFences(paragraph: Paragraph): RootContent[] {
  const parts: Array<Paragraph | Code> = []
  let run: PhrasingContent[] = []

  for (const child of [...paragraph.children, undefined]) {
    if (child && child.type !== 'embeddedCode') {
      run.push(child)
      continue
    }
    const last = run.at(-1)
    // The line ending stays, as `nl2br` makes a break of it. The fence's indentation goes.
    if (child && last?.type === 'text') last.value = last.value.replace(/\n +$/, '\n')
    if (run.some((node) => node.type !== 'text' || node.value.trim())) {
      parts.push(partOf(paragraph, run))
    }
    if (child) parts.push({...child, type: 'code'})
    run = []
  }

  const unwrapped = isUnwrapped(paragraph)
  for (const [index, part] of parts.length > 1 ? parts.entries() : []) {
    const inParagraph = {before: index > 0, after: index < parts.length - 1, unwrapped}
    if (part.type === 'code') part.data = {...part.data, inParagraph}
  }
  return parts
}

function partOf({data}: Paragraph, children: PhrasingContent[]): Paragraph {
  const start = children[0]?.position?.start
  const end = children.at(-1)?.position?.end
  return {
    type: 'paragraph',
    children,
    ...(data && {data: {...data}}),
    ...(start && end && {position: {start: {...start}, end: {...end}}})
  }
}

export function placeOf(node: RootContent | undefined): InParagraph | undefined {
  return (node as Code | undefined)?.data?.inParagraph
}

/**
 * Give the page that a browser makes of `<p>a<div></div>b</p>`: the `<div>` ends the paragraph,
 * what follows is bare, and the end tag makes an empty paragraph.
 */
export function layOutParagraphs(tree: Root): void {
  eachParent(tree, (parent) => {
    if (parent.type === 'paragraph' || parent.type === 'table') return false
    const children: RootContent[] = parent.children
    if (!children.some((child) => placeOf(child)?.unwrapped === false)) return true

    const result: RootContent[] = []
    let opening: RootContent | undefined
    for (const [index, child] of children.entries()) {
      const place = placeOf(child)
      const previous = placeOf(children[index - 1])
      if (place && !place.unwrapped) {
        if (!place.before) result.push(emptyParagraph())
        opening ??= result.at(-1)
      } else if (opening && previous?.after && child.type === 'paragraph') {
        const {hProperties, ...data} = child.data ?? {}
        if (hProperties) setProperties(opening, hProperties)
        child.data = {...data, unwrapped: true}
      }
      result.push(child)

      if (opening && !place?.after && !placeOf(children[index + 1])?.before) {
        result.push(emptyParagraph())
        opening = undefined
      }
    }
    Object.assign(parent, {children: result})
    return true
  })
}

function emptyParagraph(): Paragraph {
  return {type: 'paragraph', children: []}
}

/** A copy of `parent` in which the fences are in their paragraphs again. */
export function joinAtFences<Node extends Parent>(parent: Node): Node {
  const children: RootContent[] = []
  let isOpen = false

  for (const child of restoreUnwrapped(parent).children) {
    const place = placeOf(child)
    const content: PhrasingContent[] | undefined = place
      ? [{...(child as Code), type: 'embeddedCode'}]
      : child.type === 'paragraph'
        ? child.children
        : undefined
    if (content?.length === 0) continue

    const last = children.at(-1)
    if (content && last?.type === 'paragraph' && (isOpen || place?.before)) {
      for (const inner of content) last.children.push(inner)
    } else if (content) {
      const data = place ? {unwrapped: place.unwrapped} : {...child.data}
      children.push({type: 'paragraph', children: [...content], data})
    } else {
      children.push(child)
    }
    isOpen = place?.after ?? false
  }
  return {...parent, children}
}
