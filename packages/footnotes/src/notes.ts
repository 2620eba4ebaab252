import {eachParent, isUnwrapped} from '@pymd/util'
import type {FootnoteDefinition, FootnoteReference, Nodes, Root, RootContent} from 'mdast'
import {readingOrder} from './order.js'

export interface Note {
  definition: FootnoteDefinition
  superseded: FootnoteDefinition[]
  /** In reading order, each with the depth of the element whose text holds it. */
  references: Array<{node: FootnoteReference; depth: number}>
}

/** Take the definitions out of a tree. The last of a label wins, in the place of the first. */
export function extractNotes(tree: Root): Map<string, Note> {
  const notes = new Map<string, Note>()
  const holders = new Set<{children: RootContent[]}>()

  eachParent(tree, (node) => {
    if (node.type === 'paragraph' || node.type === 'heading') return false
    if (node.children.some((child) => child.type === 'footnoteDefinition')) holders.add(node)
    if (node.type !== 'footnoteDefinition') return true

    const note = notes.get(node.identifier)
    if (note) {
      note.superseded.push(note.definition)
      note.definition = node
    } else {
      notes.set(node.identifier, {definition: node, superseded: [], references: []})
    }
    return true
  })

  for (const holder of holders) {
    holder.children = holder.children.filter((child) => child.type !== 'footnoteDefinition')
  }
  return notes
}

/** Give each note its references, and get the notes in the order that they are first referenced. */
export function collectReferences(tree: Root, notes: Map<string, Note>): Note[] {
  return readingOrder([...notes.values()], (note) => {
    const found: Note[] = []
    // A note's `<li>` is in an `<ol>` in a `<div>`.
    walk(note?.definition ?? tree, note ? 3 : 0, false, found)
    return found
  })

  function walk(node: Nodes, depth: number, inText: boolean, found: Note[]): void {
    const note = node.type === 'footnoteReference' ? notes.get(node.identifier) : undefined
    if (note) {
      note.references.push({node: node as FootnoteReference, depth})
      found.push(note)
    }
    if (!('children' in node)) return

    const levels = inText || isUnwrapped(node as RootContent) ? 0 : node.type === 'table' ? 2 : 1
    const holdsText = inText || /^(paragraph|heading|tableCell)$/.test(node.type)
    for (const child of node.children) walk(child, depth + levels, holdsText, found)
  }
}
