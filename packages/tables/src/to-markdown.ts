import type {Table, TableRow} from 'mdast'
import {defaultHandlers, type Handle, type Options} from 'mdast-util-to-markdown'

const delimiters = {left: ':--', center: ':-:', right: '--:'}

/** An extension for `mdast-util-to-markdown`. */
export function tablesToMarkdown(): Options {
  return {
    // GFM escapes the pipes in code, where the backslash would show here.
    handlers: {inlineCode: defaultHandlers.inlineCode, table},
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

const table: Handle = (node: Table, _, state, info) => {
  const width = node.align?.length ?? node.children[0]?.children.length ?? 0
  const toLine = (cellAt: (column: number) => string): string =>
    `| ${Array.from({length: width}, (_, column) => cellAt(column)).join(' | ')} |`

  const toRow = (row: TableRow): string =>
    toLine((column) => {
      const cell = row.children[column]
      if (!cell) return ''
      const exits = [state.enter('tableCell'), state.enter('phrasing')]
      const text = state.containerPhrasing(cell, {...info, before: ' ', after: ' '})
      for (const exit of exits) exit()
      return text
    })

  const [header = '', ...body] = node.children.filter((row) => !row.data?.filler).map(toRow)
  const rule = toLine((column) => {
    const align = node.align?.[column]
    return align ? delimiters[align] : '---'
  })
  return [header, rule, ...body].join('\n')
}

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    tableCell: 'tableCell'
  }
}
