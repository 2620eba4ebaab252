import {eachBlockParent, eachNode, escapedSize, RepeatBudget} from '@pymd/util'
import type {Definition, Root} from 'mdast'
import type {VFile} from 'vfile'

declare module 'mdast' {
  interface DefinitionData {
    /** What this definition says itself, when `url` and `title` are those of a later one. */
    superseded?: Pick<Definition, 'title' | 'url'>
  }
}

/** The last definition of a label wins here and the first in mdast, so they all get its target. */
export function supersede(earlier: Definition[], last: ReadonlyMap<string, Definition>): void {
  for (const node of earlier) {
    const {url, title} = last.get(node.identifier) as Definition
    node.data = {superseded: {title: node.title, url: node.url}}
    Object.assign(node, {title, url})
  }
}

/** Each reference copies its definition, so a small document could ask for a huge page. */
export function boundReferences(tree: Root, file: VFile): void {
  const sizes = new Map<string, number>()
  eachBlockParent(tree, ({children}) => {
    for (const node of children) {
      if (node.type !== 'definition') continue
      sizes.set(node.identifier, escapedSize(node.url) + escapedSize(node.title ?? ''))
    }
  })
  if (sizes.size === 0) return

  const budget = new RepeatBudget(file, 'remark-dialect', 'further link references stay text')
  eachNode(tree, (node) => {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return
    if (budget.allows(sizes.get(node.identifier) ?? 0, node)) return
    // No definition has a bracket in its label, and `remark-rehype` shows what has none as typed.
    node.label ??= node.identifier
    node.identifier += ' [unlinked]'
  })
}
