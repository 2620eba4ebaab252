import type {Parent, PhrasingContent} from 'mdast'

/** `^a^`. */
export interface Superscript extends Parent {
  type: 'superscript'
  children: PhrasingContent[]
}

/** `^^a^^`. */
export interface Insert extends Parent {
  type: 'insert'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    insert: Insert
    superscript: Superscript
  }
  interface RootContentMap {
    insert: Insert
    superscript: Superscript
  }
}
