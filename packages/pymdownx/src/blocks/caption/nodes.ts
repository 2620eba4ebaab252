import type {Attribute} from '@pymd/util'
import type {Html, Parent, RootContent, Text} from 'mdast'

/** `/// caption`. When parsed, it stands after the block that it describes. */
export interface Caption extends Parent {
  type: 'caption'
  /** The block's name, such as `figure-caption`. */
  kind: string
  /** Whether it is shown above that block. */
  prepend: boolean
  /** The number that the author gave, such as `2.1`. */
  number?: string
  /** How many levels deeper than its place the author wants it numbered. */
  level?: number
  /** What goes on the figure. */
  figureAttributes: Attribute[]
}

/** A block and its caption. */
export interface Figure extends Parent {
  type: 'figure'
  /** The author's own `<figure>`, without its children, if this node has taken its place. */
  element?: Parent & RootContent
}

/** `Figure 1.`, at the start of a caption's first paragraph. */
export interface CaptionPrefix extends Parent {
  type: 'captionPrefix'
  /** Whether the next node is a space that was added with it. */
  spaced: boolean
  children: Array<Html | Text>
}

declare module 'mdast' {
  interface BlockContentMap {
    caption: Caption
    figure: Figure
  }
  interface PhrasingContentMap {
    captionPrefix: CaptionPrefix
  }
  interface RootContentMap {
    caption: Caption
    captionPrefix: CaptionPrefix
    figure: Figure
  }
}
