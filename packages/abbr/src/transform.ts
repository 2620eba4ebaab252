import {
  decodeReferences,
  eachNode,
  eachParent,
  isAutolink,
  maskLiterals,
  RepeatBudget,
  splitText
} from '@pymd/util'
import type {Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'
import {Dictionary} from './dictionary.js'
import type {Options} from './options.js'

/** Wrap each use of an abbreviation in an `abbr` node. */
export function markAbbreviations(tree: Root, file: VFile, {glossary = {}}: Options): void {
  const titles = new Map(Object.entries(glossary))
  eachNode(tree, (node) => {
    if (node.type !== 'abbrDefinition') return node.type !== 'paragraph'
    if (node.title === '""' || node.title === "''") titles.delete(node.label)
    else titles.set(node.label, node.title)
    return false
  })
  if (titles.size === 0) return

  const dictionary = new Dictionary(titles)
  const source = String(file)
  const budget = new RepeatBudget(file, 'remark-abbr', 'further uses get no title')
  eachParent(tree, (parent) => {
    if (parent.type === 'abbr' || isAutolink(parent)) return false
    const siblings: RootContent[] = parent.children
    const children = siblings.flatMap((node) => (node.type === 'text' ? split(node) : node))
    Object.assign(parent, {children})
    return true
  })

  function split(node: Text): RootContent[] {
    const uses = dictionary
      .find(maskLiterals(node))
      .filter(({title}) => budget.allows(title.length, node))
    if (uses.length === 0) return [node]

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
