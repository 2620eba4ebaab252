import type {PhrasingContent} from 'mdast'
import type {InlineScan} from './rules.js'

/** All that the dialect offers to an inline rule. A rule's `run` may ask for this type. */
export interface PhrasingScan extends InlineScan {
  /** How many passes this rule has made over the text before this one. */
  readonly pass: number
  /** Whether the nodes being built go into another inline node. Ask while building. */
  readonly isNested: boolean
  /** With `isLiteral`, a string counts as escaped, so that later steps leave it alone. */
  claim(
    start: number,
    end: number,
    build: () => PhrasingContent | string,
    isLiteral?: boolean
  ): void
  /** With `again`, the rule of this pass gets a look at the range too. */
  children(start: number, end: number, again?: boolean): PhrasingContent[]
  /** Whether an earlier rule made a node in a range, as opposed to a character. */
  hasNode(start: number, end: number): boolean
  /** Ask for one more pass, in which the claims of this one are masked. */
  repeat(): void
}
