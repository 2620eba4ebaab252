import {eachBlockParent} from '@pymd/util'
import type {Root, RootContent} from 'mdast'

/** Empty the blocks that can hold no anchor, so that no later step works on them. */
export function keepOutline(tree: Root): void {
  eachBlockParent(tree, (parent) => {
    const children: RootContent[] = parent.children
    for (const [index, node] of children.entries()) {
      const isProse =
        node.type === 'paragraph' && !node.data?.hName && !node.children.some(isSpecial)
      // Something must stay, or an anchor before it would seem to stand right before a heading.
      if (isProse || node.type === 'code') children[index] = {type: 'thematicBreak'}
    }
  })
}

function isSpecial(node: RootContent): boolean {
  return node.type === 'text'
    ? node.value.includes('{')
    : 'children' in node && node.children.some(isSpecial)
}
