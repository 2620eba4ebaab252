// What the dialect's own rules may use of the parser. It is more than a plugin's rules get.
import type {
  Block,
  BlockParser,
  BlockQueue,
  BlockRule,
  BlockState,
  Island,
  Line,
  LineTest
} from '@pymd/util'
import type {Definition, Parent} from 'mdast'
import type {Grammar} from '../grammar.js'
import type {Source} from '../source.js'
import type {ReadAhead} from './read-ahead.js'

export interface CoreRule extends Omit<BlockRule, 'run'> {
  run(block: Block, parent: Parent, parser: Parser, queue: BlockQueue): boolean
}

export interface Parser extends BlockParser {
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
  /** Where the lines end that a heading in a loose item has taken the indentation from. */
  dedentedUntil: number
  /** Whether a rule that read ahead has taken this line. */
  isConsumed(line: Line): boolean
  /** Add text that gets no `<p>`, or continue the text that is there. */
  appendUnwrapped(parent: Parent, lines: Line[]): void
  /** With `tailToo`, also wrap the text that ends the item. */
  loosen(item: Parent, tailToo?: boolean): void
}

export interface FoundIsland {
  island: Island
  isFence: boolean
}

/** The unindented fences and foreign constructs, which are found before any other block. */
export interface IslandIndex {
  /** Reads the island that starts a line of a container. */
  readonly readNested: LineTest<Island>
  /** Reads the island that starts after a line's indentation. */
  readonly readIndented: LineTest<Island>
  /** The lines of a placeholder's fence, which is no fence from then on. */
  revert(line: Line): Line[]
  /** Where the island that holds an offset ends. */
  endAt(offset: number): number | undefined
  between(start: number, end: number): FoundIsland[]
  /** The lines of a range, each island a block of its own. */
  linesBetween(start: number, end: number, lines?: Line[]): Line[]
}
