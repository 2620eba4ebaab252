import {
  type BlockRule,
  blockPriority,
  dialectRules,
  type Line,
  lineConstruct,
  lineEnd,
  type Piece,
  sliceLine,
  wholeInRow
} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {TableReader} from './reader.js'

const construct = lineConstruct({name: 'pymdTable'}, ({interrupt, parser}) => {
  if (interrupt) return undefined
  const reader = new TableReader(wholeInRow(parser.constructs.pymd?.null))
  // Where each line starts, and where one after the last would.
  const starts = [0]
  const endOf = (line: number): number => (starts[line + 1] as number) - 1

  return {
    read(line) {
      starts.push((starts.at(-1) as number) + line.length + 1)
      return reader.read(line)
    },
    finish() {
      const table = reader.finish()
      if (!table) return undefined
      const parts = reader.rows.map(({node, line, cells}): Piece => {
        const offset = starts[line] as number
        const cellPieces = cells.flatMap(({node, range}): Piece[] => {
          const [start, end] = [offset + range[0], offset + range[1]]
          if (start < end) return [{node, start, end, parts: [{content: 'text', start, end}]}]
          // micromark has no empty tokens, so an empty cell is the pipe after it, if there is one.
          return end < endOf(line) ? [{node, start, end: end + 1}] : []
        })
        return {node, start: offset, end: endOf(line), parts: cellPieces}
      })
      return [{node: table, start: 0, end: endOf(reader.lineCount - 1), parts}]
    }
  }
})

const rule: BlockRule = {
  name: 'table',
  priority: blockPriority.table,
  run(block, parent, parser, queue) {
    if (block.length < 2 || !block.first.text.includes('|')) return false
    const reader = new TableReader(wholeInRow(parser.ruleSets))
    for (let index = 0; index < block.length && reader.read((block.at(index) as Line).text); )
      index++
    const table = reader.finish()
    if (!table) return false

    parser.append(parent, table, block.first.start, lineEnd(block.at(reader.lineCount - 1) as Line))
    for (const row of reader.rows) {
      const line = block.at(row.line) as Line
      parser.appendAside(table, row.node, line.start, lineEnd(line))
      for (const {node, range} of row.cells) {
        const content = sliceLine(line, ...range)
        parser.inline(parser.appendAside(row.node, node, content.start, lineEnd(content)), [
          content
        ])
      }
    }
    queue.putBack(block.slice(reader.lineCount))
    return true
  }
}

/** An extension for micromark. It turns GFM's tables off. */
export function tables(): Extension {
  return {
    flow: {null: construct},
    disable: {null: ['table']},
    pymd: dialectRules({name: 'tables', blocks: [rule], escapable: '|'})
  }
}
