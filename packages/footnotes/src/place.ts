import {eachParent, maskLiterals} from '@pymd/util'
import type {Root, RootContent} from 'mdast'
import type {FootnoteSection} from './nodes.js'

/** Put the notes where the first marker is, or last. Other text in its paragraph stays. */
export function placeSection(tree: Root, section: FootnoteSection, marker: string): void {
  let isPlaced = false

  function takeMarker(node: RootContent): boolean {
    if (node.type !== 'paragraph') return false
    const text = node.children.find(
      (child) => child.type === 'text' && maskLiterals(child).includes(marker)
    )
    if (text?.type !== 'text') return false
    text.value = text.value.replace(marker, '')
    delete text.data
    if (text.value.trim() === '') node.children = node.children.filter((child) => child !== text)
    return true
  }

  eachParent(tree, (parent) => {
    if (isPlaced || !marker || parent.type === 'paragraph') return false
    const siblings: RootContent[] = parent.children
    const index = siblings.findIndex(takeMarker)
    const paragraph = siblings[index]
    if (paragraph?.type !== 'paragraph') return true

    if (paragraph.children.length === 0) siblings[index] = {...section, marker}
    else siblings.splice(index + 1, 0, {...section, marker})
    isPlaced = true
    return false
  })

  if (!isPlaced) tree.children.push(section)
}
