import {aroundRoot} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Table, TableCell, TableRow} from './nodes.js'

const delimiters = {left: ':--', center: ':-:', right: '--:'}

/** GFM escapes the pipes of code in a cell, where the backslash would show here. */
const plainCode = aroundRoot('tables', (state, write) => {
  const {inlineCode} = state.handlers
  const outsideCell: Handle = (node, parent, _, info) => {
    const stack = state.stack.filter((name) => name !== 'tableCell')
    return inlineCode(node, parent, {...state, stack}, info)
  }
  state.handlers.inlineCode = Object.assign(outsideCell, inlineCode)
  return write()
})

/** An extension for `mdast-util-to-markdown`. */
export function tablesToMarkdown(): Options {
  return {
    extensions: [plainCode],
    handlers: {table},
    unsafe: [
      {character: '|', inConstruct: 'tableCell'},
      {character: '\n', inConstruct: 'tableCell'},
      // Neither may start a row of delimiters.
      {atBreak: true, character: '|', after: '[\\t :-]'},
      {atBreak: true, character: ':', after: '-'},
      {atBreak: true, character: '-', after: '[:|-]'}
    ]
  }
}

const toLine = (cells: string[]): string => `| ${cells.join(' | ')} |`

const table: Handle = (node: Table, _, state, info) => {
  const rows = node.children.filter((row) => !row.data?.filler)
  const columns = node.align ?? node.data?.align ?? []
  const width = Math.max(columns.length, rows[0]?.children.length ?? 0)

  function toText(cell: TableCell | undefined): string {
    if (!cell) return ''
    const exits = [state.enter('tableCell'), state.enter('phrasing')]
    const text = state.containerPhrasing(cell, {...info, before: ' ', after: ' '})
    for (const exit of exits) exit()
    return text
  }

  function toRow({children, data}: TableRow, index: number): string {
    // A short row stays short: the cells that were filled in have no position.
    const written = children.findLastIndex((cell) => cell.position || cell.children.length > 0) + 1
    const length = index === 0 || data?.surplus ? Math.max(width, written) : written
    const cells = Array.from({length}, (_, column) => toText(children[column]))
    return toLine(data?.surplus ? [...cells, data.surplus] : cells)
  }

  const [header = '', ...body] = rows.map(toRow)
  const rule = Array.from({length: width}, (_, column) => {
    const align = columns[column]
    return align ? delimiters[align] : '---'
  })
  return [header, toLine(rule), ...body].join('\n')
}

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    tableCell: 'tableCell'
  }
}
