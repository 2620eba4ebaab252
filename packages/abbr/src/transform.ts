import {
  decodeReferences,
  eachParent,
  elementCost,
  escapedSize,
  holdsText,
  isAutolink,
  maskLiterals,
  RepeatBudget,
  splitText
} from '@pymd/util'
import type {Parent, Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'
import {Dictionary} from './dictionary.js'
import type {AbbrDefinition} from './nodes.js'
import type {Options} from './options.js'

/** Wrap each use of an abbreviation in an `abbr` node. */
export function markAbbreviations(tree: Root, file: VFile, {glossary = {}}: Options): void {
  const titles = new Map(Object.entries(glossary))
  for (const {label, title} of definitionsIn(tree)) {
    if (title === '""' || title === "''") titles.delete(label)
    else titles.set(label, title)
  }
  if (titles.size === 0) return

  const dictionary = new Dictionary(titles)
  const sizes = new Map(Array.from(titles.values(), (title) => [title, escapedSize(title)]))
  const source = String(file)
  const budget = new RepeatBudget(file, 'remark-abbr', 'further uses stay plain text')
  eachParent(tree, (parent) => {
    if (parent.type === 'abbr' || isAutolink(parent)) return false
    const siblings: RootContent[] = parent.children
    // Most text has no abbreviation, and its siblings need no new list.
    let children: RootContent[] | undefined
    for (const [index, node] of siblings.entries()) {
      const pieces = node.type === 'text' ? split(node) : undefined
      if (pieces) children ??= siblings.slice(0, index)
      if (children) for (const piece of pieces ?? [node]) children.push(piece)
    }
    if (children) Object.assign(parent, {children})
    return true
  })

  function split(node: Text): RootContent[] | undefined {
    const uses = dictionary
      .find(maskLiterals(node))
      .filter(({title}) => budget.allows(elementCost + (sizes.get(title) ?? 0), node))
    if (uses.length === 0) return undefined

    const cuts = uses.flatMap(({start, end}) => [start, end])
    return splitText(node, cuts, source).flatMap((text, index): RootContent[] => {
      const use = uses[(index - 1) / 2]
      if (!use) return text.value ? [text] : []
      const title = decodeReferences(use.title, 'attribute')
      const data = {hName: 'abbr', hProperties: {title}}
      return [{type: 'abbr', title, children: [text], position: text.position, data}]
    })
  }
}

/** In reading order, since the last one wins. */
function definitionsIn(parent: Parent, found: AbbrDefinition[] = []): AbbrDefinition[] {
  for (const node of parent.children) {
    if (node.type === 'abbrDefinition') found.push(node)
    else if ('children' in node && !holdsText(node)) definitionsIn(node, found)
  }
  return found
}
