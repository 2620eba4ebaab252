import type {Code} from 'mdast'

/** Fenced code with an id or classes for its `<pre>`, which a `code` node cannot carry. */
export interface AttributedCode extends Omit<Code, 'type'> {
  type: 'attributedCode'
}

declare module 'mdast' {
  interface BlockContentMap {
    attributedCode: AttributedCode
  }

  interface RootContentMap {
    attributedCode: AttributedCode
  }
}
