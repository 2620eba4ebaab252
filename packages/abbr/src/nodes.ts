import type {Literal, Parent, Text} from 'mdast'

/** `*[label]: title`. Its `value` is empty, which is what `remark-rehype` renders. */
export interface AbbrDefinition extends Literal {
  type: 'abbrDefinition'
  label: string
  /** As written. `""` or `''` turns the abbreviation off. */
  title: string
}

/** One use of an abbreviation. */
export interface Abbr extends Parent {
  type: 'abbr'
  title: string
  children: Text[]
}

declare module 'mdast' {
  interface DefinitionContentMap {
    abbrDefinition: AbbrDefinition
  }
  interface PhrasingContentMap {
    abbr: Abbr
  }
  interface RootContentMap {
    abbr: Abbr
    abbrDefinition: AbbrDefinition
  }
}
