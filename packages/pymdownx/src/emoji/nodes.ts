import type {Literal} from 'mdast'

/** An emoji or an icon. `value` is what it renders as while it has no element: at first, its name. */
export interface Emoji extends Literal {
  type: 'emoji'
  /** As written, with its colons. */
  shortname: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    emoji: Emoji
  }
  interface RootContentMap {
    emoji: Emoji
  }
}
