import type {Parent, PhrasingContent} from 'mdast'

/** `~a~`. Two tildes make a standard `delete`. */
export interface Subscript extends Parent {
  type: 'subscript'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    subscript: Subscript
  }
  interface RootContentMap {
    subscript: Subscript
  }
}
