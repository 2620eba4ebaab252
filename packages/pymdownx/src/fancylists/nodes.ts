import type {Parent} from 'mdast'

/** As the `type` of an `<ol>`. */
export type Numbering = '1' | 'a' | 'A' | 'i' | 'I'

/** What the markers of one ordered list have in common. */
export interface ListKind {
  numbering: Numbering
  delimiter: string
}

/**
 * `/// fancylists`, while it is read. Its list then takes its place and its header. It only stays,
 * empty, if no ordered list opens it.
 */
export interface ListBlock extends Parent {
  type: 'listBlock'
  numbering: Numbering
  start?: number
  /** With a value and no children, `remark-rehype` makes no element of it. */
  value: ''
}

declare module 'mdast' {
  interface ListData {
    kind?: ListKind
  }
  interface ListItemData {
    /** As the author wrote it, such as `iv.`. */
    marker?: string
  }
  interface BlockContentMap {
    listBlock: ListBlock
  }
  interface RootContentMap {
    listBlock: ListBlock
  }
}
