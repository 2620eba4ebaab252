// A container has an opening line, and content that is indented under it: an admonition, a tab, a
// footnote. One reader gives both the construct for CommonMark and the rule for the dialect.
import type {Parent, RootContent} from 'mdast'
import type {TokenType} from 'micromark-util-types'
import type {Block, BlockQueue} from '../dialect/block.js'
import type {Line} from '../dialect/lines.js'
import type {BlockParser} from '../dialect/rules.js'

/** What an opening line says. The numbers are indices in that line. */
export interface ContainerOpening {
  node: Parent & RootContent
  /** The first child. Its range is read as text; with an empty one, it has its text already. */
  title?: {node: Parent & RootContent; start: number; end: number} | undefined
  /** Where the content starts, if the opening line holds some. */
  contentStart?: number | undefined
  /** A label that the container defines for references in text, with a prefix for its kind. */
  label?: string | undefined
}

/** Takes a block of the dialect in which line `index` opens a container, as a `BlockRule` does. */
export type PlaceContainer = (
  found: {block: Block; index: number; line: Line; match: ContainerOpening},
  parent: Parent,
  parser: BlockParser,
  queue: BlockQueue
) => boolean

export interface Container {
  /** The name of the rule. That of the construct is this in capital case, after `pymd`. */
  name: string
  /** Higher goes first in the dialect. The numbers are the reference's. */
  priority: number
  /** The character that an opening line starts with. */
  marker: string
  /** In the dialect, the line may still have up to three spaces before its marker. */
  read(line: string): ContainerOpening | undefined
  /**
   * - `'below'`: the indented lines and blocks under the opening line, and no lazy lines.
   * - `'note'`: the rest of the block and the indented blocks after it. It renders elsewhere.
   * - A function places the container in the dialect. On CommonMark it is like a note.
   */
  content: 'below' | 'note' | PlaceContainer
  /** With `'below'`: whether an indented block after this node goes into it. */
  continues?(node: RootContent): boolean
  /** A token type of its own. `nodesFromMarkdown` compiles the default one. */
  type?: TokenType
}
