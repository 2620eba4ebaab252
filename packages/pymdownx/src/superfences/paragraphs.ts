// To the reference, a fence right under or above text is a word of that paragraph. mdast has no
// blocks in paragraphs, so these functions cut it up, lay it out, and join it again.
import {eachBlockParent, isUnwrapped, restoreUnwrapped, setProperties} from '@pymd/util'
import type {Code, Paragraph, Parent, PhrasingContent, Root, RootContent} from 'mdast'
import type {FenceParagraph, InParagraph} from './nodes.js'

/** A paragraph's fences and the texts between them, as siblings. */
export function cutAtFences(paragraph: Paragraph): RootContent[] {
  const first = paragraph.children[0]
  if (paragraph.children.length === 1 && first?.type === 'embeddedCode') {
    return [{...first, type: 'code'}]
  }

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
  return {type: 'paragraph', children, ...(data && {data: {...data}}), ...positionOf(children)}
}

function positionOf(nodes: RootContent[]): Pick<Parent, 'position'> {
  const start = nodes[0]?.position?.start
  const end = nodes.at(-1)?.position?.end
  return start && end ? {position: {start: {...start}, end: {...end}}} : {}
}

export function placeOf(node: RootContent | undefined): InParagraph | undefined {
  return (node as Code | undefined)?.data?.inParagraph
}

/** Give each paragraph that was cut up the markup that it has in the reference. */
export function layOutParagraphs(tree: Root): void {
  eachBlockParent(tree, (parent) => {
    const children: RootContent[] = parent.children
    if (parent.type === 'fenceParagraph') return
    if (String(parent.type) === 'footnoteItem') joinBacklinks(children)
    if (!children.some((child) => placeOf(child)?.unwrapped === false)) return

    const groups: RootContent[][] = []
    for (const [index, child] of children.entries()) {
      const isJoined = placeOf(child)?.before || placeOf(children[index - 1])?.after
      if (isJoined && index > 0) groups.at(-1)?.push(child)
      else groups.push([child])
    }
    Object.assign(parent, {children: groups.flatMap(layOut)})
  })
}

/** A note that ends in a fence ends in a paragraph, so its links back go there. */
function joinBacklinks(children: RootContent[]): void {
  const [fence, links] = children.slice(-2) as [Code | undefined, RootContent | undefined]
  if (!fence?.data?.fence || links?.type !== 'paragraph') return
  const [link] = links.children
  if (String(link?.type) !== 'footnoteBacklink') return

  links.children.unshift({type: link?.type, value: '\u00A0'} as PhrasingContent)
  const {before = false} = placeOf(fence) ?? {}
  fence.data.inParagraph = {before, after: true, unwrapped: false}
}

function layOut(parts: RootContent[]): RootContent[] {
  if (!parts.some((part) => placeOf(part)?.unwrapped === false)) return parts
  const [first, ...rest] = parts
  // A raw tag may end the paragraph early.
  const hasTags = first?.type === 'paragraph' && first.children.some(({type}) => type === 'html')
  if (hasTags || rest.some(({type}) => type === 'paragraph')) return [enclose(parts)]
  // What a browser makes of `<p>a<div></div></p>`. React rejects that nesting, and takes this.
  return [...(first?.type === 'paragraph' ? [] : [emptyParagraph()]), ...parts, emptyParagraph()]
}

/** Text under a fence gets no `<p>` of its own, which only a node around all parts can say. */
function enclose(parts: RootContent[]): FenceParagraph {
  const node: FenceParagraph = {type: 'fenceParagraph', children: parts, data: {hName: 'p'}}
  for (const part of parts) {
    if (part.type !== 'paragraph') continue
    const {hProperties, ...data} = part.data ?? {}
    if (hProperties) setProperties(node, hProperties)
    part.data = {...data, unwrapped: true}
  }
  return {...node, ...positionOf(parts)}
}

export function emptyParagraph(): Paragraph {
  return {type: 'paragraph', children: []}
}

/** A copy of `parent` in which the fences are in their paragraphs again. */
export function joinAtFences<Node extends Parent>(parent: Node): Node {
  const children: RootContent[] = []
  let isOpen = false

  for (const child of partsOf(parent)) {
    const place = placeOf(child)
    const content: PhrasingContent[] | undefined = place
      ? [{...(child as Code), type: 'embeddedCode'}]
      : child.type === 'paragraph'
        ? child.children
        : undefined
    if (content?.length === 0) continue

    const last = children.at(-1)
    if (content && last?.type === 'paragraph' && (isOpen || place?.before)) {
      if (place) {
        last.data = {...last.data, unwrapped: place.unwrapped}
        dropLineEnding(last.children)
      }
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

function partsOf(parent: Parent): RootContent[] {
  return restoreUnwrapped(parent).children.flatMap((child) =>
    child.type === 'fenceParagraph' ? partsOf(child) : child
  )
}

/** A fence writes the line ending before it. At the end of a text, that might be escaped. */
function dropLineEnding(nodes: PhrasingContent[]): void {
  const last = nodes.at(-1)
  if (last?.type === 'text') nodes[nodes.length - 1] = {...last, value: last.value.trimEnd()}
}
