import {blockLevelTags, checkLimit, HtmlScanner, type Limits} from '@pymd/util'
import type {Nodes, Root} from 'mdast'

/** The block-level tags that nest. The others may be left open, or have no content. */
const nestingTags = new Set(
  blockLevelTags.filter(
    (tag) => !/^(?:colgroup|d[dt]|hr|li|option|p|t[dhr]|tbody|tfoot|thead)$/.test(tag)
  )
)

/** The nodes that are part of a level, and so do not count as one. */
const partTypes = /^(?:root|list|descriptionList|paragraph|heading|table|tableRow|tableCell)$/

/** Check the depth of a tree and of its raw HTML, without recursion. */
export function checkNesting(tree: Root, limits: Limits): void {
  const stack: Array<[Nodes, number]> = [[tree, 0]]
  let htmlDepth = 0
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const [node, outer] = entry
    if (node.type === 'html') {
      const scanner = new HtmlScanner(node.value, nestingTags)
      for (let tag = scanner.next(0); tag; tag = scanner.next(scanner.after(tag))) {
        if (!nestingTags.has(tag.name)) continue
        if (tag.kind === 'open') checkLimit('maxDepth', ++htmlDepth, limits)
        if (tag.kind === 'close' && htmlDepth > 0) htmlDepth--
      }
    } else if ('children' in node) {
      const depth = partTypes.test(node.type) ? outer : outer + 1
      checkLimit('maxDepth', depth, limits)
      for (const child of node.children.toReversed()) stack.push([child, depth])
    }
  }
}
