import {countSpaces, type DialectRules, dedent, type Line} from '@pymd/util'
import type {Parent, RootContent} from 'mdast'
import type {CoreRule} from './contract.js'

type ListKind = NonNullable<DialectRules['listKind']>

/** An indented block belongs to the last item of the list that its indentation points at. */
export function listIndent(priority: number, kinds: ListKind[], indent?: number): CoreRule {
  const isList = (node: Parent | RootContent | undefined): node is Parent & RootContent =>
    kinds.some((kind) => kind.list === node?.type)
  const isItem = (node: Parent | RootContent | undefined): node is Parent & RootContent =>
    kinds.some((kind) => kind.item === node?.type)

  return {
    name: 'indent',
    priority,
    markers: ' ',
    run(block, parent, parser) {
      const tabLength = indent ?? parser.tabLength
      const wanted = Math.floor(countSpaces(block.first.text) / tabLength)
      if (wanted === 0 || parser.state === 'detabbed') return false
      const inItem = kinds.some((kind) => kind.item === parent.type)
      const previous = parser.lastElement(parent)
      if (!inItem && !isList(previous)) return false

      let level = parser.state === 'list' ? 1 : 0
      let target = parent
      while (level < wanted) {
        const child = parser.lastElement(target)
        if (isList(child)) level++
        else if (!isItem(child)) break
        target = child
      }

      if (inItem) {
        target = isList(previous) ? previous : parent
      } else {
        const item = parser.lastElement(target)
        if (isItem(item)) {
          parser.loosen(item)
          target = item
        }
      }

      const lines: Line[] = dedent(block.lines(), level * tabLength)
      parser.parse(target, lines, 'detabbed')
      return true
    }
  }
}
