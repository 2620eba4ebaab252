import type {ListItemData, Parent} from 'mdast'

/** `/// define`. It holds any blocks when parsed, and terms and details once transformed. */
export interface DefineBlock extends Parent {
  type: 'defineBlock'
}

/** It holds the text of a paragraph, or one other block. */
export interface DefineTerm extends Parent {
  type: 'defineTerm'
  holdsText: boolean
}

/** What an item of a list becomes. */
export interface DefineDetails extends Parent {
  type: 'defineDetails'
  ordered: boolean
  spread: boolean
  /** What other plugins have noted on the item. */
  itemData?: ListItemData
}

declare module 'mdast' {
  interface BlockContentMap {
    defineBlock: DefineBlock
  }
  interface RootContentMap {
    defineBlock: DefineBlock
    defineDetails: DefineDetails
    defineTerm: DefineTerm
  }
}
