import type {Parent, PhrasingContent} from 'mdast'

/** `==a==`. */
export interface Mark extends Parent {
  type: 'mark'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    mark: Mark
  }
  interface RootContentMap {
    mark: Mark
  }
}
