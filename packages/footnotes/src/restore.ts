// Undoes the gathering of notes, on a copy, so that each is written where its author put it.
import type {FootnoteDefinition, Node, Parent, RootContent} from 'mdast'
import {
  definitionNode,
  type FootnoteItem,
  type FootnoteList,
  type FootnoteSection
} from './nodes.js'

/** The definitions that a section holds, those that are not shown too, in source order. */
export function definitionsOf({children}: FootnoteSection): FootnoteDefinition[] {
  const {children: items} = children.at(-1) as FootnoteList
  return items
    .flatMap((item) => [...item.superseded, toDefinition(item)])
    .sort((a, b) => startOf(a) - startOf(b) || 0)
}

function toDefinition({label, children, definedAt, data}: FootnoteItem): FootnoteDefinition {
  const written = children.flatMap((child): FootnoteDefinition['children'] => {
    if (child.type !== 'paragraph') return [child]
    const content = child.children.filter(({type}) => type !== 'footnoteBacklink')
    return content.length > 0 ? [{...child, children: content}] : []
  })
  return {...definitionNode(label), children: written, position: definedAt, data}
}

/** The children of `parent` without the section, and with each definition where it stood. */
export function restoreDefinitions(parent: Parent, section: FootnoteSection): RootContent[] {
  const pending = definitionsOf(section).reverse()
  return restore(parent, Number.POSITIVE_INFINITY)

  function restore({children}: Parent, end: number): RootContent[] {
    const result: RootContent[] = []
    const add = (node: RootContent): void => {
      const holdsBlocks = 'children' in node && node.type !== 'paragraph'
      // Only a node with a position can hold a definition, but any may hold the section.
      const until = node.position?.end.offset ?? 0
      result.push(holdsBlocks ? ({...node, children: restore(node, until)} as RootContent) : node)
    }
    const addUpTo = (offset: number): void => {
      while (pending.length > 0 && comesBefore(pending.at(-1) as Node, offset)) {
        add(pending.pop() as FootnoteDefinition)
      }
    }

    for (const child of children) {
      if (child.position) addUpTo(startOf(child))
      if (child !== section) add(child)
      else if (standsAlone(section, result.at(-1))) result.push({...section, children: []})
    }
    addUpTo(end)
    return result
  }
}

/** Whether a section took the place of a whole paragraph. If not, its marker is still in one. */
function standsAlone({marker}: FootnoteSection, previous: RootContent | undefined): boolean {
  const isInText =
    previous?.type === 'paragraph' && previous.children.some(({type}) => type === 'footnoteMarker')
  return marker !== undefined && !isInText
}

function comesBefore(node: Node, offset: number): boolean {
  return startOf(node) < offset || offset === Number.POSITIVE_INFINITY
}

/** What has no position goes last. */
function startOf({position}: Node): number {
  return position?.start.offset ?? Number.POSITIVE_INFINITY
}
