// A definition does not part its neighbours: `- a`, `[x]: y` and `- b` make one list. The
// definition is then a later sibling of a node that it lies in, and has to move into that node.
import {floorIndex} from '@pymd/util'
import type {Node, Parent, RootContent} from 'mdast'

declare module 'mdast' {
  interface Data {
    /** Whether this definition was typed beside the container that now holds it. */
    typedOutside?: boolean
  }
}

const startOf = (node: Node | undefined): number => node?.position?.start.offset ?? Number.NaN
const endOf = (node: Node | undefined): number => node?.position?.end.offset ?? Number.NaN

function liesIn(node: Node, earlier: Node | undefined): boolean {
  return startOf(node) < endOf(earlier) && /definition$/i.test(node.type)
}

/** Make children that are in order of their starts stop overlapping. */
export function keepSourceOrder(parent: Parent): void {
  const {children} = parent
  if (!children.some((node, index) => liesIn(node, children[index - 1]))) return

  const enclosed = new Map<RootContent, RootContent[]>()
  let last: RootContent | undefined
  for (const node of children) {
    if (last && liesIn(node, last)) {
      if (!enclosed.has(last)) enclosed.set(last, [])
      enclosed.get(last)?.push(node)
    } else {
      last = node
    }
  }

  const moved = new Set<RootContent>()
  for (const [holder, nodes] of enclosed) {
    if (holder.type === 'paragraph') {
      // Text goes on around these, and has no place for them.
      for (const node of nodes) delete node.position
    } else if ('children' in holder) {
      moveInto(holder, nodes)
      for (const node of nodes) {
        node.data = {...node.data, typedOutside: true}
        moved.add(node)
      }
    } else if (holder.position && nodes[0]?.position) {
      holder.position.end = {...nodes[0].position.start}
    }
  }
  parent.children = children.filter((node) => !moved.has(node))
}

function moveInto(holder: Parent, nodes: RootContent[]): void {
  if (holder.type !== 'list' && holder.type !== 'descriptionList') {
    holder.children = [...holder.children, ...nodes].sort((a, b) => startOf(a) - startOf(b) || 0)
    keepSourceOrder(holder)
  } else {
    const items = holder.children as Parent[]
    const starts = items.map(startOf)
    const byItem = new Map<Parent, RootContent[]>()
    for (const node of nodes) {
      const item = items[Math.max(0, floorIndex(starts, startOf(node)))] as Parent
      if (!byItem.has(item)) byItem.set(item, [])
      byItem.get(item)?.push(node)
    }
    for (const [item, own] of byItem) moveInto(item, own)
  }

  const end = nodes.findLast((node) => node.position)?.position?.end
  if (holder.position && end && Number(end.offset) > endOf(holder)) holder.position.end = {...end}
}
