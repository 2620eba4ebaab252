import {eachParent, setProperties} from '@pymd/util'
import type {Root, Table} from 'mdast'
import type {Options} from './options.js'

declare module 'mdast' {
  interface TableRowData {
    /** Whether this is the empty row that the reference gives a table without a body. */
    filler?: boolean
  }
}

/** Give tables the reference's markup. */
export function styleTables(tree: Root, {useAlignAttribute}: Options): void {
  eachParent(tree, (node) => {
    if (node.type === 'table') styleTable(node, useAlignAttribute ?? false)
    return node.type !== 'table' && node.type !== 'paragraph'
  })
}

function styleTable(table: Table, useAlignAttribute: boolean): void {
  const hasBody = table.children.length > 1
  if (!hasBody) table.children.push({type: 'tableRow', children: [], data: {filler: true}})

  for (const row of table.children) {
    for (const [column, align] of (table.align ?? []).entries()) {
      const cell = row.children[column] ?? {type: 'tableCell', children: []}
      row.children[column] = cell
      if (!align) continue
      // `remark-rehype` sets `align` unless it is overridden.
      if (row.data?.filler) setProperties(cell, {align: undefined})
      else if (!useAlignAttribute)
        setProperties(cell, {align: undefined, style: `text-align: ${align};`})
    }
  }
}
