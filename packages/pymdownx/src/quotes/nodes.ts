import type {Parent, PhrasingContent} from 'mdast'

/** What makes a `blockquote` a call-out. */
export interface Callout {
  /** The first is the type, in lower case. */
  classes: string[]
  /** Set if it can be folded: whether it starts open. */
  open?: boolean
}

/** The first child of a call-out. */
export interface CalloutTitle extends Parent {
  type: 'calloutTitle'
  /** What the author wrote before the title, such as `[!NOTE]+`. */
  marker: string
  /** Whether the author gave no title, so that this is the type with a capital. */
  implicit: boolean
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface BlockquoteData {
    callout?: Callout
  }
  interface BlockContentMap {
    calloutTitle: CalloutTitle
  }
  interface RootContentMap {
    calloutTitle: CalloutTitle
  }
}
