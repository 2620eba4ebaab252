// A block is `/// name | argument`, options in YAML, content, and `///`. Each plugin brings kinds
// of blocks, and this folder reads them all.
import type {Attribute, Check} from '@pymd/util'
import type {Parent, RootContent} from 'mdast'

/** How content is read. `raw` is text that stays as it is, and `html` is raw HTML. */
export type ContentMode = 'block' | 'inline' | 'raw' | 'html'

export type BlockNode = Parent & RootContent

/** What the author wrote to open a block. */
export interface BlockHeader {
  /** The number of slashes. */
  size: number
  name: string
  /** What follows the bar, unless that is the node's title. */
  argument?: string
  /** The lines of YAML, with their indentation. */
  options?: string
  /** The indentation that raw content has lost. */
  indent?: number
}

export interface BlockKind {
  name: string
  /** The options that it takes, beside `attrs`. */
  options?: Readonly<Record<string, Check>>
  /** Without a result, the lines are no block. */
  create(given: GivenBlock): CreatedBlock | undefined
}

export interface GivenBlock {
  /** Empty after a bare bar. */
  argument: string | undefined
  options: Readonly<Record<string, unknown>>
  /** From `attrs`. */
  attributes: Attribute[]
}

export interface CreatedBlock {
  node: BlockNode
  /** The first child. Unless it has children already, the argument is its text. */
  title?: BlockNode | undefined
  mode?: ContentMode
}

declare module 'mdast' {
  interface Data {
    /** Set on a node that was written as a block. */
    blockHeader?: BlockHeader
  }
}
