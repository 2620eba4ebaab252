import {eachParent} from '@pymd/util'
import type {Html, Parents, Root, RootContent} from 'mdast'

const holdsBlocks =
  /^(?:root|admonition|blockquote|caption|containerDirective|defineDetails|descriptionDetails|details|figure|footnoteDefinition|footnoteItem|htmlBlock|htmlElement|listItem|tab)$/

/** Whether raw HTML stands between blocks, and not in a line of text. */
export function isHtmlBlock(node: Html, parent: Parents | undefined): boolean {
  return holdsBlocks.test(parent?.type ?? '') && node.data?.unwrappedFrom === undefined
}

/** Replace each piece of raw HTML by a text, or keep it where `toText` gives none. */
export function replaceRawHtml(tree: Root, toText: (node: Html) => string | undefined): void {
  eachParent(tree, (parent) => {
    const children: RootContent[] = parent.children
    if (!children.some((child) => child.type === 'html')) return

    const replaced = children.flatMap((node): RootContent[] => {
      const value = node.type === 'html' ? toText(node) : undefined
      if (node.type !== 'html' || value === undefined) return [node]
      if (!value) return []
      const {position} = node
      if (!isHtmlBlock(node, parent)) return [{type: 'text', value, position}]
      // `hChildren` keeps the indentation, which `remark-rehype` trims from text.
      const text = {type: 'text', value} as const
      return [{type: 'paragraph', children: [text], data: {hChildren: [{...text}]}, position}]
    })
    Object.assign(parent, {children: replaced})
  })
}
