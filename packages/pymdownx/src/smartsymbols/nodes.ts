import type {Parent, PhrasingContent} from 'mdast'

/** The raised `st` of `1st`. */
export interface OrdinalSuffix extends Parent {
  type: 'ordinalSuffix'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    ordinalSuffix: OrdinalSuffix
  }
  interface RootContentMap {
    ordinalSuffix: OrdinalSuffix
  }
}
