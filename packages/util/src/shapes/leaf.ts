// A leaf is a match in text that holds no other syntax: a key, an emoji, a formula. One reader
// gives both the construct for CommonMark and the rule for the dialect.
import type {PhrasingContent} from 'mdast'
import type {InlineScan} from '../dialect/rules.js'
import type {Trigger} from '../plugin/trigger.js'

/** The text of one paragraph, heading or cell, as a reader sees it. Lines end in `\n`. */
export interface LeafText extends Omit<InlineScan, 'claim'> {
  /**
   * In the dialect, what rules of a higher priority took is masked in `text`. On CommonMark, all
   * is as typed, whatever starts first wins, and `children` gives plain text.
   */
  readonly isDialect: boolean
}

export interface LeafMatch {
  end: number
  /** A string is plain text. */
  build(): PhrasingContent | string
}

/** Says whether a leaf starts at an index. */
export type LeafReader = (start: number) => LeafMatch | undefined

export interface Leaf {
  /** The name of the rule. That of the construct is this in capital case, after `pymd`. */
  name: string
  /** Higher goes first in the dialect. See `inlinePriority`. */
  priority: number
  /** What each match starts with or, given `opening`, holds. Text without it is not read. */
  marker: string
  /** @deprecated In the dialect, a document that this refuses is not searched. `marker` is enough. */
  trigger?: Trigger
  /** For matches that start with something else than the marker. */
  opening?: {
    /** Finds where one may start. Needs the `g` flag. */
    pattern: RegExp
    /** All that one may start with. */
    characters: string
  }
  /**
   * Called once for each text. The reader is asked from left to right, and must take linear time
   * in all: bound its search, or keep a `Finder` here.
   */
  reader(text: LeafText): LeafReader
}
