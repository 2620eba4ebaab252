import {type Admonition, eachNode} from '@pymd/util'
import type {Root} from 'mdast'

/** Give `!!! tip` and `??? tip` the title that a language has for their type. */
export function translateAdmonitions(tree: Root, translations: Map<string, string>): void {
  eachNode(tree, (node) => {
    if (!['admonition', 'details'].includes(node.type)) return
    // Details have the same shape.
    const {classes, children} = node as Admonition
    const [title] = children
    const value = translations.get(classes.join(' '))
    if (value === undefined || !title || !('implicit' in title) || !title.implicit) return
    title.children = [{type: 'text', value}]
  })
}
