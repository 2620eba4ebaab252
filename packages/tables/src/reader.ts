import type {AlignType} from 'mdast'
import type {Table, TableCell, TableRow} from './nodes.js'
import {hasBorder, type Range, splitRow} from './row.js'

export interface Row {
  node: TableRow
  /** The row's line in the table. */
  line: number
  /** The cells that were written. Those beyond the header's are the row's `surplus`. */
  cells: Array<{node: TableCell; range: Range}>
}

/** Reads a table line by line. */
export class TableReader {
  readonly rows: Row[] = []
  /** How many of the lines belong to the table. */
  lineCount = 0
  private align: AlignType[] | undefined
  private width = 0
  private bordered = false

  constructor(private readonly whole: readonly RegExp[]) {}

  /** Take a line, and say whether the table may go on. */
  read(line: string): boolean {
    if (this.lineCount === 0) {
      if (!line.includes('|')) return false
      this.bordered = hasBorder(line)
    }
    if (line.trim() === '') return false

    const cells = splitRow(line, this.bordered, this.whole)
    if (this.lineCount === 0) this.width = cells.length
    // With one column, only the borders tell a table from text.
    if (this.width === 1 && !hasBorder(line)) {
      this.align = undefined
      return false
    }
    if (this.lineCount === 1) return this.readDelimiters(cells.map((range) => line.slice(...range)))

    const node: TableRow = {type: 'tableRow', children: []}
    const surplus = cells.slice(this.width).filter(([start, end]) => start < end)
    if (surplus.length > 0) {
      node.data = {surplus: line.slice(cells[this.width]?.[0], surplus.at(-1)?.[1])}
    }
    this.rows.push({
      node,
      line: this.lineCount++,
      cells: cells
        .slice(0, this.width)
        .map((range) => ({node: {type: 'tableCell', children: []}, range}))
    })
    return true
  }

  /** The table without its rows, if the lines were one. */
  finish(): Table | undefined {
    return this.align && {type: 'table', align: this.align, children: []}
  }

  private readDelimiters(cells: string[]): boolean {
    if (cells.length !== this.width || !cells.every((cell) => /^[|:\- \t]*$/.test(cell)))
      return false
    this.align = cells.map((cell) => {
      if (cell.startsWith(':')) return cell.endsWith(':') ? 'center' : 'left'
      return cell.endsWith(':') ? 'right' : null
    })
    this.lineCount++
    return true
  }
}
