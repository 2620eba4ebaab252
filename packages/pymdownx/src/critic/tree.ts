import {eachNode, encodeCharacter, isUnwrapped, splitText} from '@pymd/util'
import type {Nodes, Paragraph, Parent, Root, RootContent, Text} from 'mdast'
import type {Position} from 'unist'
import {classesOf, kinds} from './marks.js'
import type {Critic, CriticBlock} from './nodes.js'
import {type Marker, Placeholders} from './placeholders.js'

/** A marker among its siblings. */
interface Found {
  type: 'marker'
  marker: Marker
  /** Whether its paragraph held nothing but markers. */
  isBlock: boolean
  position: Position | undefined
}

type Item = RootContent | Found

/** Turn the placeholders in a tree into nodes. `source` is the text that it was parsed from. */
export function buildMarks(tree: Root, source: string, placeholders: Placeholders): void {
  tree.children = nest(itemsOf(tree))
  eachNode(tree, (node) => restoreFields(node, placeholders))

  function itemsOf(parent: Parent): Item[] {
    return parent.children.flatMap((child): Item | Item[] => {
      if (child.type === 'text') return Placeholders.occurIn(child.value) ? split(child) : child
      if (!('children' in child)) return child

      const items = itemsOf(child)
      if (isLoneParagraph(child) && items.every((item) => item.type === 'marker') && items[0]) {
        return items.map((item) => ({...item, isBlock: true}))
      }
      return Object.assign(child, {children: nest(items)})
    })
  }

  function split(node: Text): Item[] {
    const found = [...placeholders.in(node.value)]
    const cuts = found.flatMap(({start, end}) => [start, end])
    return splitText(node, cuts, source).flatMap((piece, index): Item | Item[] => {
      const marker = found[(index - 1) / 2]?.marker
      if (marker) return {type: 'marker', marker, isBlock: false, position: piece.position}
      return piece.value ? piece : []
    })
  }
}

function isLoneParagraph(node: RootContent): node is Paragraph {
  return node.type === 'paragraph' && !isUnwrapped(node)
}

/**
 * Put what is between two markers into a node. The reference writes a tag for each wherever it is,
 * so we do as a browser does: a mark ends with its parent, and an end without a start is ignored.
 */
function nest(items: Item[]): RootContent[] {
  const result: RootContent[] = []
  let open: Parent | undefined

  for (const item of items) {
    if (item.type === 'marker' && item.marker.role !== 'close') {
      const node = toNode(item)
      result.push(node)
      open = item.marker.role === 'open' ? node : undefined
      continue
    }
    if (open?.position && item.position) open.position.end = {...item.position.end}
    if (item.type === 'marker') open = undefined
    else (open?.children ?? result).push(item)
  }
  return result
}

function toNode({marker, isBlock, position}: Found): Critic | CriticBlock {
  const {kind, role, value} = marker
  const className = classesOfMarker(marker)
  if (isBlock && role === 'open') className.push('block')
  return {
    type: isBlock ? 'criticBlock' : 'critic',
    kind,
    children: value ? [{type: 'text', value}] : [],
    data: {hName: kinds[kind].tag, hProperties: {className}},
    ...(position && {position})
  }
}

function classesOfMarker({kind, role}: Marker): string[] {
  return role === 'whole' && kind !== 'comment' ? [...classesOf(kind), 'break'] : classesOf(kind)
}

/** Where no node can be, a marker is a tag in raw HTML, and else what the author typed. */
function restoreFields(node: Nodes, placeholders: Placeholders): void {
  if (node.type === 'html') {
    node.value = placeholders.replace(node.value, toTags)
  } else if (isCode(node) && Placeholders.occurIn(node.value)) {
    node.data = {...node.data, hasCriticMarks: true}
  }
  restore(node as unknown as Record<string, unknown>)

  function restore(fields: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(fields)) {
      if (typeof value === 'string' && Placeholders.occurIn(value)) {
        fields[name] = placeholders.replace(value, ({typed}) => typed)
      } else if (value && typeof value === 'object' && name !== 'position') {
        if (value !== (node as Parent).children) restore(value as Record<string, unknown>)
      }
    }
  }
}

function isCode(node: Nodes): node is Extract<Nodes, {type: 'code' | 'inlineCode'}> {
  return node.type === 'code' || node.type === 'inlineCode'
}

function toTags(marker: Marker): string {
  const {tag} = kinds[marker.kind]
  const open =
    marker.role === 'close' ? '' : `<${tag} class="${classesOfMarker(marker).join(' ')}">`
  const close = marker.role === 'open' ? '' : `</${tag}>`
  return open + marker.value.replace(/[&<>"']/g, encodeCharacter) + close
}
