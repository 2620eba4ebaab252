import type {Literal, Node, Parent, PhrasingContent} from 'mdast'

/** The place of a table of contents. */
export interface Toc extends Node {
  type: 'toc'
  marker: string
}

/** A heading's `¶` link. Its `value` is empty, so that it adds nothing to the text. */
export interface Permalink extends Literal {
  type: 'permalink'
}

/** The link around a heading's text. */
export interface Anchorlink extends Parent {
  type: 'anchorlink'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface HeadingData {
    /** Whether the table of contents lists this heading, whatever `tocDepth` says. */
    isInToc?: boolean
  }
  interface LinkData {
    /** Whether this is a link that `toc` has made from a heading to itself. */
    headingLink?: boolean
  }
  interface BlockContentMap {
    toc: Toc
  }
  interface PhrasingContentMap {
    anchorlink: Anchorlink
    permalink: Permalink
  }
  interface RootContentMap {
    anchorlink: Anchorlink
    permalink: Permalink
    toc: Toc
  }
}
