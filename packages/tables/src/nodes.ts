declare module 'mdast' {
  interface TableData {
    /** The columns' alignment, in the place of `align`, if short rows were not filled in. */
    align?: AlignType[]
  }

  interface TableRowData {
    /** Whether this is the empty row that the reference gives a table without a body. */
    filler?: boolean
    /** The cells beyond the header's, as typed. They are not shown, as in the reference. */
    surplus?: string
  }
}

export type {Table, TableCell, TableRow} from 'mdast'
