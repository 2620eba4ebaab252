import {eachBlockParent, textHas, withTrigger} from '@pymd/util'
import type {Root, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {type Options, resolveOptions} from './options.js'

/** An extension for `mdast-util-from-markdown` that turns each marker into a `toc` node. */
export function tocFromMarkdown(options?: Options | null): Extension {
  const {marker} = resolveOptions(options)
  // Spaces and line endings may be other ones in the source.
  const [typed = ''] = marker.split(/[^!-~]/)
  return marker ? {transforms: [withTrigger(textHas(typed), transform)]} : {}

  function transform(tree: Root): undefined {
    eachBlockParent(tree, (parent) => {
      const siblings: RootContent[] = parent.children
      if (!siblings.some(isMarker)) return
      for (const [index, node] of siblings.entries()) {
        if (!isMarker(node)) continue
        siblings[index] = {type: 'toc', marker, ...(node.position && {position: node.position})}
      }
    })
  }

  function isMarker(node: RootContent): boolean {
    if (node.type !== 'paragraph' || node.children.length !== 1) return false
    const text = node.children[0]
    if (text?.type !== 'text' || text.value !== marker) return false
    // An escaped marker is longer in the source.
    const {start, end} = text.position ?? node.position ?? {}
    return Number(end?.offset) - Number(start?.offset) === marker.length
  }
}
