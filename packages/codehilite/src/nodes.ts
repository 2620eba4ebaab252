import type {Code} from 'mdast'

/** A highlighted block. `lang`, `meta` and `value` are those of the `code` node that it was. */
export interface HighlightedCode extends Omit<Code, 'type'> {
  type: 'highlightedCode'
}

declare module 'mdast' {
  interface BlockContentMap {
    highlightedCode: HighlightedCode
  }

  interface RootContentMap {
    highlightedCode: HighlightedCode
  }
}
