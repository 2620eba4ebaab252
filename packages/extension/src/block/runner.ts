import {checkLimit, type Limits, type Line} from '@pymd/util'
import type {Parent, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {place} from '../positions.js'
import type {RegistryEntry} from '../registry.js'
import type {BlockParser, BlockProcessor} from '../types.js'
import {asSlice, Cursor, type Misses} from './cursor.js'
import type {Document, Slice} from './excerpt.js'
import {linesOf} from './queue.js'

export type BlockEntry = RegistryEntry<BlockProcessor>

/** The parser that block processors work for: the dialect's, or ours on top of CommonMark. */
export interface Host extends Document {
  readonly states: readonly string[]
  readonly limits: Limits
  parse(parent: Parent, lines: Line[], state?: string): void
  inline(node: Parent, lines: Line[]): void
  append(parent: Parent, node: RootContent, start: number, end: number): unknown
}

interface Run {
  entry: BlockEntry
  parent: Parent
  start: number
  limit?: number
}

/** Runs block processors for one document. */
export class Runner {
  /** The runs that are under way, outermost first. */
  private readonly running: Run[] = []
  private readonly misses = new WeakMap<Parent, Misses>()

  constructor(
    private readonly host: Host,
    private readonly file: VFile,
    /** Called with each node that a run adds. */
    private readonly onNode?: (node: RootContent) => void
  ) {}

  /** Where the blocks end that a run is having parsed. */
  get limit(): number {
    return this.running.at(-1)?.limit ?? this.host.text.length
  }

  /** Whether a run is parsing blocks of its own choice into this parent. */
  isRunningIn(parent: Parent): boolean {
    return this.running.at(-1)?.parent === parent
  }

  /** Offer a block to a processor. Returns the offset up to which it took the source, if it did. */
  offer(
    entry: BlockEntry,
    parent: Parent,
    block: Slice,
    following: Iterator<Slice>
  ): number | undefined {
    const {host, running} = this
    const {start} = block
    // A processor that wraps a whole block would get it again, without end.
    if (running.some((other) => other.entry === entry && other.start === start)) return undefined

    const misses: Misses = this.misses.get(parent) ?? new Map()
    this.misses.set(parent, misses)
    const cursor = new Cursor(block, following, misses)
    let known = parent.children.length
    let from = start
    const run: Run = {entry, parent, start}

    /** Nodes that the run pushed stand for the source since the last thing that it parsed. */
    const adopt = (to: number): void => {
      const nodes = parent.children.splice(known)
      const blocks = nodes.length > 0 ? cursor.between(from, to) : []
      const range = [blocks[0]?.start ?? from, blocks.at(-1)?.end ?? from] as const
      for (const [index, node] of nodes.entries()) {
        // Siblings must not overlap, so the first has all of the range.
        const own = index === 0 ? range : ([range[1], range[1]] as const)
        this.onNode?.(node)
        place(node, host.position(...own))
        host.append(parent, node, ...own)
        if (node.type === 'extensionElement' && nodes.length === 1 && blocks.length > 0) {
          node.source = blocks.map(({gap, text}, at) => '\n'.repeat(at && gap + 1) + text).join('')
        }
      }
    }

    const parser: BlockParser = {
      file: this.file,
      states: host.states,
      isState: (state) => host.states.at(-1) === state,
      parseBlocks(target, content, state) {
        const blocks = [content].flat().map((part) => asSlice(part, 'parseBlocks'))
        const [first, last] = [blocks[0], blocks.at(-1)]
        if (!first || !last) return
        run.limit = last.end
        if (target !== parent) {
          host.parse(target, linesOf(blocks), state ?? entry.name)
          extend(target, last)
          return
        }
        adopt(first.start)
        host.parse(parent, linesOf(blocks), state)
        known = parent.children.length
        from = last.end
      },
      parseInline(node, content) {
        const slice = asSlice(content, 'parseInline')
        const {text} = slice
        const trimmed = slice.slice(text.length - text.trimStart().length, text.trimEnd().length)
        if (trimmed.text) host.inline(node, linesOf([trimmed]))
      }
    }
    if (!entry.item.test(parent, block, parser)) return undefined

    checkLimit('maxDepth', running.push(run), host.limits)
    const before = known
    const isDeclined = entry.item.run(parent, cursor, parser) === false
    running.pop()
    if (isDeclined && known === before) {
      parent.children.splice(known)
      return undefined
    }
    if (isDeclined) {
      throw new Error(`Block processor \`${entry.name}\` parsed into its parent, and then declined`)
    }

    // What was parsed into the parent is taken, or it would be there twice.
    const end = Math.max(cursor.offset, from)
    adopt(end)
    return end > start ? end : undefined
  }
}

/** A node from an earlier run gets more content. */
function extend(node: Parent, content: Slice): void {
  if (!node.position) return
  const {end} = content.position
  if (Number(end.offset) > Number(node.position.end.offset)) node.position.end = end
  if ('source' in node) node.source = undefined
}
