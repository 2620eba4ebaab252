import type {Literal} from 'mdast'

/** Where an attribute list stood. Its `value` is empty, which is what `remark-rehype` renders. */
export interface AttributeList extends Literal {
  type: 'attributeList'
  /** The list as Markdown, with the whitespace before it. */
  source: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    attributeList: AttributeList
  }
  interface RootContentMap {
    attributeList: AttributeList
  }
}
