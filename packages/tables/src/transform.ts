import {eachBlockParent, elementCost, RepeatBudget, setProperties} from '@pymd/util'
import type {Root, Table, TableRow} from 'mdast'
import type {VFile} from 'vfile'
import type {Options} from './options.js'

/** `remark-rehype` sets `align` unless it is overridden, and `undefined` is not valid in a tree. */
const noAlign: Record<string, null> = {align: null}

/** Give tables the reference's markup. */
export function styleTables(tree: Root, file: VFile, {useAlignAttribute = false}: Options): void {
  const budget = new RepeatBudget(file, 'remark-tables', 'further short rows are not filled in')
  eachBlockParent(tree, (node) => {
    if (node.type === 'table') styleTable(node, useAlignAttribute, budget)
  })
}

function styleTable(table: Table, useAlignAttribute: boolean, budget: RepeatBudget): void {
  const columns = table.align ?? []
  if (table.children.length < 2) {
    table.children.push({type: 'tableRow', children: [], data: {filler: true}})
  }

  const isFilled = table.children.every((row) => fill(row, columns.length, budget))
  if (!isFilled) {
    // `remark-rehype` gives each row a cell for each entry of `align`.
    table.data = {...table.data, align: columns}
    table.align = null
  }

  for (const row of columns.some(Boolean) ? table.children : []) {
    for (const [column, cell] of row.children.entries()) {
      const align = columns[column]
      if (!align) continue
      if (row.data?.filler) setProperties(cell, noAlign)
      else if (useAlignAttribute) setProperties(cell, {align})
      else setProperties(cell, {...noAlign, style: `text-align: ${align};`})
    }
  }
}

/** A few short rows under a very wide header could ask for millions of cells. */
function fill(row: TableRow, width: number, budget: RepeatBudget): boolean {
  const missing = width - row.children.length
  if (missing > 0 && !budget.allows(missing * elementCost, row)) return false
  while (row.children.length < width) row.children.push({type: 'tableCell', children: []})
  return true
}
