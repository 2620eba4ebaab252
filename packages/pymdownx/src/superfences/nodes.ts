import type {Code, Parent} from 'mdast'

/**
 * A fence where only phrasing fits: the reference reads one above `---` as a heading, for example.
 * In a paragraph it becomes a `code` node, and cuts the paragraph in two.
 */
export interface EmbeddedCode extends Omit<Code, 'type'> {
  type: 'embeddedCode'
}

/** The `<p>` around a fence and the text right under it. Only transformed trees have these. */
export interface FenceParagraph extends Parent {
  type: 'fenceParagraph'
}

/** How a fence stood in a paragraph, with no blank line between it and its neighbours. */
export interface InParagraph {
  /** Whether the previous sibling is of the same paragraph. */
  before: boolean
  /** Whether the next sibling is. */
  after: boolean
  /** Whether the paragraph had no `<p>`. */
  unwrapped: boolean
}

declare module 'mdast' {
  interface CodeData {
    inParagraph?: InParagraph | undefined
    /** Its place among the fences to highlight. Those in comments and indented code count too. */
    fenceNumber?: number | undefined
  }

  interface PhrasingContentMap {
    embeddedCode: EmbeddedCode
  }

  interface BlockContentMap {
    fenceParagraph: FenceParagraph
  }

  interface RootContentMap {
    embeddedCode: EmbeddedCode
    fenceParagraph: FenceParagraph
  }
}
