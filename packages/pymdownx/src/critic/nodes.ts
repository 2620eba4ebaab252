import type {Parent, PhrasingContent} from 'mdast'

export type CriticKind = 'insertion' | 'deletion' | 'highlight' | 'comment'

/** A marked part of a text. A substitution is a deletion and an insertion. */
export interface Critic extends Parent {
  type: 'critic'
  kind: CriticKind
  children: PhrasingContent[]
}

/** A mark that stands between blocks, and may hold some. */
export interface CriticBlock extends Parent {
  type: 'criticBlock'
  kind: CriticKind
}

declare module 'mdast' {
  interface PhrasingContentMap {
    critic: Critic
  }

  interface BlockContentMap {
    criticBlock: CriticBlock
  }

  interface RootContentMap {
    critic: Critic
    criticBlock: CriticBlock
  }
}
