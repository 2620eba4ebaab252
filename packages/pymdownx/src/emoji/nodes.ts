import type {Literal} from 'mdast'

/** An emoji or an icon. `value` is the text that it shows, which is its name until it is drawn. */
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
