// What the dialect's own rules may use of the parser. It is more than a plugin's rules get.
import type {Block, BlockParser, BlockQueue, BlockRule, BlockState, Island, Line} from '@pymd/util'
import type {Definition, Parent} from 'mdast'
import type {Grammar} from '../grammar.js'
import type {Source} from '../source.js'
import type {ReadAhead} from './read-ahead.js'

export interface CoreRule extends Omit<BlockRule, 'run'> {
  run(block: Block, parent: Parent, parser: Parser, queue: BlockQueue): boolean
}

export interface Parser extends BlockParser {
  includes(search: string): boolean
  readonly source: Source
  readonly grammar: Grammar
  readonly readAhead: ReadAhead
  readonly islands: IslandIndex
  readonly definitions: Map<string, Definition>
  /** The definitions whose label a later one has taken. */
  readonly superseded: Definition[]
  /** The text of each node that gets phrasing content. */
  readonly phrasing: Map<Parent, Line[]>
  /** Where the paragraphs that open list items start, for GFM's task lists. */
  readonly itemStarts: Set<number>
  /** The state of the innermost container. */
  readonly state: BlockState | undefined
  /** Whether the tree holds someone else's events. */
  hasForeign: boolean
  /** Whether a rule that read ahead has taken this line. */
  isConsumed(line: Line): boolean
  /** Add text that gets no `<p>`, or continue the text that is there. */
  appendUnwrapped(parent: Parent, lines: Line[]): void
  /** With `tailToo`, also wrap the text that ends the item. */
  loosen(item: Parent, tailToo?: boolean): void
}

/** The unindented fences and foreign constructs, which are found before any other block. */
export interface IslandIndex {
  /** Read the island that starts a line, at the top level or in a container. */
  read(line: Line, interrupts: boolean): Island | undefined
  /** The lines of a placeholder's fence, which is no fence from then on. */
  revert(line: Line): Line[]
  /** Where the island that holds an offset ends. */
  endAt(offset: number): number | undefined
  between(start: number, end: number): Iterable<Island & {isFence: boolean}>
  /** The lines of a range, each island a block of its own. */
  linesBetween(start: number, end: number, lines?: Line[]): Line[]
}
