import {dissolveUnwrapped, eachParent} from '@pymd/util'
import type {Root} from 'mdast'

/** Put the text of `markdown="span"` elements straight into them. */
export function layOutElements(tree: Root): void {
  eachParent(tree, (node) => {
    if (node.type === 'htmlElement') dissolveUnwrapped(node)
    return node.type !== 'paragraph'
  })
}
