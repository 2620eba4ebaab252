import type {Parent, PhrasingContent, Root} from 'mdast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Registry} from './registry.js'

/** The five stages, in the order they run. All extensions of one processor share them. */
export interface Stages {
  readonly preprocessors: Registry<Preprocessor>
  readonly blockProcessors: Registry<BlockProcessor>
  readonly inlinePatterns: Registry<InlinePattern>
  readonly treeProcessors: Registry<TreeProcessor>
  readonly postprocessors: Registry<Postprocessor>
}

export interface Preprocessor {
  /** Gets the lines without their endings, and returns those to parse. */
  run(lines: string[], file: VFile): readonly string[]
}

export interface BlockProcessor {
  /** Whether `run` should get this block. */
  test(parent: Parent, block: Block, parser: BlockParser): boolean
  /** Take from `blocks` and add to `parent`. `false` gives back all that was taken. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit.
  run(parent: Parent, blocks: Blocks, parser: BlockParser): boolean | void
}

/** Lines up to a blank one, without the prefixes of quotes and lists. It knows its place. */
export interface Block {
  readonly text: string
  readonly position: Position
  /** A part, by indices in `text`, as `String#slice` takes them. */
  slice(start: number, end?: number): Block
  /** Without what `prefix` matches at the start of each line. */
  removePrefix(prefix: RegExp): Block
  /** Without one level of indentation. */
  dedent(): Block
}

/** The blocks that are left in a container. The first is the one that passed `test`. */
export interface Blocks {
  /** Look at a block without taking it. */
  at(index: number): Block | undefined
  shift(): Block | undefined
  /** Take only the first line. */
  shiftLine(): Block | undefined
  /** Give back a part of a block that was taken, and all that follows it. */
  unshift(block: Block): void
  /**
   * Take everything up to a line that matches, and drop that line. Fenced code is passed over.
   * If there is no such line, take nothing.
   */
  takeUntil(closing: RegExp): Block[] | undefined
}

export interface BlockParser {
  readonly file: VFile
  /** The states of the enclosing containers, innermost last. */
  readonly states: readonly string[]
  /** Whether this is the innermost state. */
  isState(state: string): boolean
  /** Parse blocks into `parent`. In a node of your own, `state` defaults to your name. */
  parseBlocks(parent: Parent, blocks: Block | readonly Block[], state?: string): void
  /** Make a block all the content of `node`, as inline Markdown. */
  parseInline(node: Parent, block: Block): void
}

export interface InlinePattern {
  /** Code, an escape, atomic text or an element is one opaque character to it. */
  pattern: RegExp
  /** Returns what replaces the match, or nothing to leave it. A string is atomic text. */
  handleMatch(
    match: InlineMatch,
    context: InlineContext
  ): PhrasingContent | string | null | undefined
}

/** The match and its groups, as the author wrote them. */
export type InlineMatch = readonly [string, ...Array<string | undefined>] & {
  readonly groups: Readonly<Record<string, string | undefined>>
}

export interface InlineContext {
  readonly file: VFile
  /** A group, by number or name, as parsed Markdown. */
  children(group: number | string): PhrasingContent[]
}

export interface TreeProcessor {
  /** Change the tree, or return another. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit.
  run(tree: Root, file: VFile): Root | void
}

export interface Postprocessor {
  run(html: string, file: VFile): string
}

/** An item of `processor.data('pymdPostprocessors')`. */
export interface RankedPostprocessor extends Postprocessor {
  priority: number
}

declare module 'unified' {
  interface Data {
    /** Highest priority first. */
    pymdPostprocessors?: RankedPostprocessor[]
  }
}
