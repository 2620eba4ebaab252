// How plugins add syntax to the dialect without importing it: a micromark extension carries a
// `pymd` field, which micromark merges like any other and which only the dialect reads.
import type {Nodes, Parent, PhrasingContent, RootContent} from 'mdast'
import type {Position} from 'unist'
import type {HtmlScanner, HtmlToken} from '../grammar/html-scanner.js'
import type {Limits} from '../plugin/limits.js'
import type {Trigger} from '../plugin/trigger.js'
import type {Block, BlockQueue} from './block.js'
import type {Island, Line} from './lines.js'
import type {ListStyle} from './list-style.js'

export interface DialectRules {
  /** Of two sets with one name, the later plugin's wins. */
  name: string
  /** Reads the start of the document, and says where the body starts. */
  header?: (root: Parent, parser: BlockParser) => number
  /**
   * Finds the fences of the body in place of the dialect, before any block is read. Each becomes
   * a placeholder that ends its first line. They must be in order, and end where a line ends.
   */
  fences?: (search: FenceSearch) => Island[]
  blocks?: BlockRule[]
  inlines?: InlineRule[]
  /** The names of the dialect's own rules that this set takes the place of. */
  replaces?: string[]
  /** Claims a block-level HTML element that would otherwise be raw. */
  element?: (tag: HtmlToken, scanner: HtmlScanner, parser: BlockParser) => Island | undefined
  /** A further kind of list, whose items take indented blocks. */
  listKind?: {list: string; item: string}
  /** Further characters that a backslash escapes. */
  escapable?: string
  /** Text in which other people's constructs may not start. Needs the `g` flag. */
  reserved?: RegExp
  saneLists?: boolean
  /** How far an item's later blocks are indented, if not by `tabLength`. */
  itemIndent?: number
  /** Sane lists that nest by another width than `tabLength`, and keep no first number. */
  nestedLists?: {
    indent: number
    /** Whether a blank line ends a list of bullets. */
    partsBullets: boolean
  }
  /** Whether a heading needs a space after its hashes. */
  saneHeaders?: boolean
  /** Further markers of ordered lists, and which of them make one list. */
  listStyle?: ListStyle
  /** Whether `<<a>>` is text rather than a tag between two brackets. */
  angledQuotes?: boolean
}

export interface FenceSearch {
  parser: BlockParser
  /** Where the body starts in `parser.text`. */
  from: number
  /** Whether a set of rules with this name is on. */
  hasRules(name: string): boolean
  /** Whether `parser.text` is just what the author typed, which makes `asTyped` needless. */
  isAsTyped?: boolean
  /** A line without its first `indent` columns, with the tabs and spaces that the author typed. */
  asTyped(line: Line, indent: number): string
}

export interface BlockRule {
  name: string
  /** Higher goes first. See `blockPriority`. */
  priority: number
  /**
   * The rule may be passed over for a block in which no line starts with one of these characters,
   * after any indentation. A space stands for an indented line.
   */
  markers?: string | undefined
  /** Take the block and return `true`. What is not used goes back on the queue. */
  run(block: Block, parent: Parent, parser: BlockParser, queue: BlockQueue): boolean
}

/** In `list`, text is not wrapped in a paragraph. */
export type BlockState = 'list' | 'looselist' | 'detabbed' | 'blockquote' | (string & {})

export interface BlockParser {
  /** The document, with tabs expanded and line endings normalized. Offsets point into it. */
  readonly text: string
  readonly tabLength: number
  readonly limits: Limits
  /** The states of the enclosing containers, innermost last. */
  readonly states: readonly BlockState[]
  /** Labels that block rules define and inline rules look up, each with a prefix for its kind. */
  readonly labels: Set<string>
  /** Reads the lines after one, past the end of its block, while they are in its containers. */
  readonly readAhead: {linesAfter(line: Line): Iterable<Line>}
  /** Lines before this offset are skipped. A rule that has read ahead sets it. */
  consumed: number
  /** Whether someone else's flow construct starts with this character. */
  hasForeignFlow(character: string): boolean
  /** Parse blocks into `parent`. */
  parse(parent: Parent, content: Line[] | Block, state?: BlockState): void
  /** Give `node` this text as its phrasing content, once all blocks are read. */
  inline(node: Parent, lines: Line[]): void
  /** Add a node that spans these offsets. A container grows with its children. */
  append<Node extends RootContent>(parent: Parent, node: Node, start: number, end: number): Node
  /** Add a node that renders nothing here, and so does not part its neighbours. */
  appendAside<Node extends RootContent>(
    parent: Parent,
    node: Node,
    start: number,
    end: number
  ): Node
  /** The last child that is an element in the reference: no aside and no unwrapped text. */
  lastElement(parent: Parent): RootContent | undefined
  /** Remove that child, and get its text. */
  removeLastElement(parent: Parent): Line[]
  /** Wrap the text that opens an item in a paragraph. */
  loosen(item: Parent): void
  /** The lines between two offsets, with fences as islands. */
  linesBetween(start: number, end: number): Line[]
  /** An island of raw HTML. */
  rawIsland(start: number, end: number): Island
  position(start: number, end: number): Position
}

export interface InlineRule {
  name: string
  /** Higher goes first. See `inlinePriority`. */
  priority: number
  /** Text without this string is not searched. */
  marker: string
  /** @deprecated A document that this refuses is not searched. `marker` is enough. */
  trigger?: Trigger | undefined
  /** Report each match in `scan.text`, from left to right. */
  run(scan: InlineScan): void
}

/**
 * One rule's pass over a piece of text. What earlier rules matched is masked by as many control
 * characters, so that offsets stay true.
 */
export interface InlineScan {
  readonly text: string
  readonly labels: ReadonlySet<string>
  /** Whether this is the text of a link, in which no other may start. */
  readonly inLink?: boolean
  /** Replace a range by a node, or by a string that is plain text from then on. */
  claim(start: number, end: number, build: () => PhrasingContent | string): void
  /** A range as the author wrote it. */
  source(start: number, end: number): string
  /** Give a node inside a claimed range its position. */
  place<Node extends PhrasingContent>(node: Node, start: number, end: number): Node
  /** A range as the children of a claimed node, read by the rules that follow. */
  children(start: number, end: number): PhrasingContent[]
}

/** The `pymd` field of a micromark extension. */
export function dialectRules(rules: DialectRules): {null: DialectRules[]} {
  return {null: [rules]}
}

declare module 'micromark-util-types' {
  interface Extension {
    pymd?: {null: DialectRules[]} | undefined
  }

  interface Token {
    /** The node that a `pymdNode` token stands for. */
    _pymdNode?: Nodes
  }

  interface TokenTypeMap {
    pymdNode: 'pymdNode'
    pymdMarkup: 'pymdMarkup'
  }
}
