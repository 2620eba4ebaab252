import {type Content, checkLimit, type LineReader, type Piece, titlePieces} from '@pymd/util'
import {constants} from 'micromark-util-symbol'
import {
  closingSize,
  isOptionLine,
  type OpenedBlock,
  type OpeningLine,
  openBlock,
  readOpeningLine
} from './header.js'
import type {BlockKind} from './kind.js'
import {dedentRaw, isRaw, rawNode} from './raw.js'

interface Entry {
  block: OpenedBlock
  piece: Piece & {parts: Array<Piece | Content>}
}

/** An opening line whose options are still being read. */
interface Pending {
  kind: BlockKind
  opening: OpeningLine
  start: number
  end: number
  options: string[]
}

/** Reads a block on CommonMark. The blocks in it are read in the same pass, which keeps it linear. */
export class BlockReader implements LineReader {
  private readonly stack: Entry[] = []
  private root: Piece | undefined
  private pending: Pending | undefined
  private fence: string | undefined
  /** How many blocks are open in the lists of the content. */
  private inLists = 0
  /** The lines of content that are not yet in a piece. */
  private content: Array<{text: string; start: number}> = []
  /** Where the last line ends. */
  private end = -1

  /** `indent` is that of the first line. */
  constructor(
    private readonly kinds: readonly BlockKind[],
    private readonly indent: number
  ) {}

  read(text: string): boolean {
    const start = this.end + 1
    this.end = start + text.length
    if (this.pending && isOptionLine(text)) {
      this.pending.options.push(text)
      this.pending.end = this.end
      return true
    }
    if (this.pending && !this.open(this.pending)) return false

    const top = this.stack.at(-1)
    const isOurs = !this.isInFence(text) && !this.isInList(text)
    if (isOurs && top && closingSize(text) === top.block.header.size) {
      this.close(this.end)
      return this.stack.length > 0
    }

    const opening = isOurs && (!top || top.block.mode === 'block') && readOpeningLine(text)
    const kind = opening && this.kinds.find(({name}) => name === opening.name.toLowerCase())
    if (kind) this.pending = {kind, opening, start, end: this.end, options: []}
    this.content.push({text, start})
    return Boolean(kind || top)
  }

  finish(): Piece[] | undefined {
    if (this.pending) this.open(this.pending)
    while (this.stack.length > 0) this.close()
    return this.root && [this.root]
  }

  /** Says whether there is a block to go on with. */
  private open({kind, opening, start, end, options}: Pending): boolean {
    this.pending = undefined
    const block = openBlock(kind, opening, options)
    if (!block) {
      let offset = start + (this.content.at(-1)?.text.length ?? 0) + 1
      for (const text of options) {
        this.content.push({text, start: offset})
        offset += text.length + 1
      }
      return this.stack.length > 0
    }

    this.content.pop()
    this.flush()
    const piece = {node: block.node, start, end, parts: titlePieces(block, start)}
    this.stack.at(-1)?.piece.parts.push(piece)
    this.root ??= piece
    checkLimit('maxDepth', this.stack.push({block, piece}), {})
    return true
  }

  /** Without a closing line, a block ends with its content. */
  private close(end?: number): void {
    this.flush()
    const {piece} = this.stack.pop() as Entry
    piece.end = end ?? Math.max(piece.end, piece.parts.at(-1)?.end ?? 0)
  }

  private flush(): void {
    const top = this.stack.at(-1)
    const from = this.content.findIndex(({text}) => text.trim())
    const lines = this.content.slice(from, this.content.findLastIndex(({text}) => text.trim()) + 1)
    const [first, last] = [lines[0], lines.at(-1)]
    this.content = []
    this.inLists = 0
    if (!top || !first || !last) return

    const {block, piece} = top
    const [start, end] = [first.start, last.start + last.text.length]
    const value = block.mode === 'block' ? '' : lines.map(({text}) => text).join('\n')
    if (block.mode === 'block') {
      piece.parts.push({content: 'document', start, end})
    } else if (isRaw(block.mode)) {
      const node = rawNode(block.mode, value)
      dedentRaw(block, node, constants.tabSize)
      piece.parts.push({node, start, end})
    } else {
      for (const {index, 0: run} of value.matchAll(/\S.*(?:\n[ \t]*\S.*)*/g)) {
        const range = {start: start + index, end: start + index + run.length}
        const node: Piece['node'] = {type: 'paragraph', children: [], data: {unwrapped: true}}
        piece.parts.push({node, ...range, parts: [{content: 'text', ...range}]})
      }
    }
  }

  /** Whether a line opens or closes a block that may be in a list, which is left to the content. */
  private isInList(text: string): boolean {
    const [, prefix = '', name] = /^([\s*+.)\d-]*)\/{3,} *(\S)?/.exec(text) ?? []
    if (prefix.length <= this.indent || (!name && this.inLists === 0)) return false
    this.inLists += name ? 1 : -1
    return true
  }

  /** Whether a line belongs to fenced code, where slashes do not count. */
  private isInFence(text: string): boolean {
    const [, fence, info] = /^ *(`{3,}|~{3,})(.*)$/s.exec(text) ?? []
    if (this.fence === undefined) {
      if (fence && !(fence[0] === '`' && info?.includes('`'))) this.fence = fence
      return this.fence !== undefined
    }
    if (fence?.startsWith(this.fence) && !info?.trim()) this.fence = undefined
    return true
  }
}
