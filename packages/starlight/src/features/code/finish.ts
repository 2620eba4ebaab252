// Expressive Code's own plugins could do this, but they would have to match its version, and given
// as options, they would break the `<Code>` component.
import {element} from '@pymd/util'
import type {Element, Root} from 'hast'
import type {Transformer} from 'unified'
import {changeElements, childElements, hasClass} from '../../feature/tree.js'
import {type Block, blocksOf, type Edit} from './block.js'

/** Give the blocks that Expressive Code has made their numbers, edits and exact text. */
export function rehypeFinishBlocks(): Transformer<Root> {
  return (tree, file) => {
    const blocks = blocksOf(file)
    if (blocks.length === 0) return
    changeElements(tree, (node) => {
      if (hasClass(node, 'expressive-code')) return node
      const block = hasClass(node, 'pymd-code') && blocks[Number(node.properties.dataBlock)]
      if (!block) return undefined
      finish(node, block)
      return node
    })
  }
}

/** What a block's button copies, or `false` if it has none. */
export function copiedText(block: Block): string | false {
  if (block.copy !== undefined) return block.copy
  const editsByLine = groupEdits(block)
  return block.lines.map((line, at) => without(line, editsByLine[at] ?? [])).join('\n')
}

/** Mark a block's wrapper as finished, with room for the numbers of its lines. */
export function numberWrapper(wrapper: Element, first: number | undefined, count: number): void {
  wrapper.properties.dataBlock = undefined
  if (first === undefined) return
  wrapper.properties.dataFirstLine = first
  wrapper.properties.style = `--pymd-digits: ${String(first + count - 1).length}ch`
}

function groupEdits({lines, edits}: Block): Edit[][] {
  const editsByLine = lines.map((): Edit[] => [])
  // From the right, so that no edit moves another.
  for (const edit of edits.toSorted((a, b) => b.start - a.start)) editsByLine[edit.line]?.push(edit)
  return editsByLine
}

function finish(wrapper: Element, block: Block): void {
  const {lines, firstNumber} = block
  const editsByLine = groupEdits(block)
  const copied = copiedText(block)

  let count = 0
  changeElements(wrapper, (node) => {
    if (hasClass(node, 'copy') && copied === false) return {type: 'text', value: ''}
    if (copied !== false && node.tagName === 'button' && 'dataCode' in node.properties) {
      node.properties.dataCode = copied.replaceAll('\n', '\x7f')
    }
    if (!hasClass(node, 'ec-line')) return undefined
    const code = childElements(node).find((part) => hasClass(part, 'code'))
    if (code) finishLine(code, lines[count] ?? '', editsByLine[count] ?? [])
    if (firstNumber !== undefined) addNumber(node, firstNumber + count)
    count++
    return node
  })

  numberWrapper(wrapper, firstNumber, count)
}

function without(line: string, edits: Edit[]): string {
  const rest = edits.reduce((text, {start, end}) => text.slice(0, start) + text.slice(end), line)
  return edits.length > 0 ? rest.trimEnd() : rest
}

function finishLine(code: Element, line: string, edits: Edit[]): void {
  const {length} = line.trimEnd()
  const space = {type: 'text', value: line.slice(length)} as const
  if (length === 0 && line) code.children = [space]
  else if (length < line.length) code.children.push(space)
  for (const edit of edits) applyEdit(code, edit, 0)
}

/** Apply an edit to the text below a node that starts at `column`, and get the column after it. */
function applyEdit(parent: Element, edit: Edit, column: number): number {
  let at = column
  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'element') at = applyEdit(node, edit, at)
    if (node.type !== 'text') return node
    const [start, end] = [edit.start - at, edit.end - at]
    at += node.value.length
    if (end <= 0 || start >= node.value.length) return node
    const after = {...node, value: node.value.slice(end)}
    return start < 0 ? after : [{...node, value: node.value.slice(0, start)}, edit.node, after]
  })
  return at
}

function addNumber(line: Element, number: number): void {
  if (childElements(line).some((part) => hasClass(part, 'gutter'))) return
  const label = element('div', {className: ['ln'], ariaHidden: 'true'}, [String(number)])
  line.children.unshift(element('div', {className: ['gutter'], dataPagefindIgnore: ''}, [label]))
}
