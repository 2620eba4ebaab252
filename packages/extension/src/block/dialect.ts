import {
  type Block,
  type BlockParser,
  type BlockQueue,
  type BlockRule,
  blockPriority,
  type Line,
  lineEnd,
  sliceLine
} from '@pymd/util'
import type {Parent} from 'mdast'
import type {VFile} from 'vfile'
import type {Pattern} from '../inline/match.js'
import {matchInMade} from '../inline/tree.js'
import {Slice} from './excerpt.js'
import {indentOf, outdent, restore, Slicer, skipTo} from './queue.js'
import {type BlockEntry, Runner} from './runner.js'

/** The paragraph rule takes every block, so nothing under it would run. */
const minPriority = blockPriority.paragraph + 0.001
const itemStates = new Set(['list', 'looselist', 'detabbed'])
const opensFence = /^(?:```|~~~|\$\$)/
const blankOrSublist = /^$|^ *(?:[*+-]|\d+\.) +(?![*-] )/

/** The block processors as rules that the dialect runs among its own. */
export function dialectBlockRules(
  entries: readonly BlockEntry[],
  patterns: Pattern[],
  file: () => VFile
): BlockRule[] {
  const documents = new WeakMap<BlockParser, DialectBlocks>()
  return entries.map((entry) => ({
    name: entry.name,
    priority: Math.max(entry.priority, minPriority),
    run(block, parent, parser, queue) {
      let blocks = documents.get(parser)
      if (!blocks) {
        blocks = new DialectBlocks(parser, patterns, file())
        documents.set(parser, blocks)
      }
      return blocks.offer(entry, block, parent, queue)
    }
  }))
}

class DialectBlocks {
  private readonly runner: Runner
  private readonly slicer: Slicer
  /** The first line of each queue, whose prefix tells what container it is in. */
  private readonly openings = new WeakMap<BlockQueue, Line>()

  constructor(
    private readonly parser: BlockParser,
    patterns: Pattern[],
    file: VFile
  ) {
    this.runner = new Runner(parser, file, (node) => matchInMade(node, patterns, file))
    this.slicer = new Slicer(parser)
  }

  offer(entry: BlockEntry, block: Block, parent: Parent, queue: BlockQueue): boolean {
    const {parser, runner, slicer} = this
    const {first} = block
    if (first.island && first.text.trim().length === 1) return false

    const opening = this.openings.get(queue) ?? first
    this.openings.set(queue, opening)
    const state = parser.states.at(-1) ?? ''
    const inItem = itemStates.has(state) && !runner.isRunningIn(parent)
    const isIndented = inItem && state !== 'detabbed'
    const slice = slicer.slice(block, isIndented ? (lines) => this.outdent(lines) : undefined)

    const taken = [block]
    const ahead: Line[] = []
    const self = this
    function* following(): Generator<Slice> {
      yield* slicer.drain(queue, taken)
      yield* self.readAhead(opening, endOf(taken), inItem, ahead)
    }

    const end = runner.offer(entry, parent, slice, following())
    restore(queue, end === undefined ? taken.slice(1) : taken)
    if (end === undefined) return false
    skipTo(queue, end)

    if (end > endOf(taken)) {
      // The dialect passes over whole lines only.
      const cut = ahead.find((line) => line.start < end && end < lineEnd(line))
      if (cut) parser.parse(parent, [sliceLine(cut, end - cut.start)])
      parser.consumed = Math.max(parser.consumed, cut ? lineEnd(cut) : end)
    }
    return true
  }

  /** The dialect leaves an item's indentation on the lines under its marker. */
  private outdent(lines: Line[]): Line[] {
    const size = lines[1] ? Math.min(indentOf(lines[1]), this.parser.tabLength) : 0
    return lines.map((line) => outdent(line, size))
  }

  /**
   * The blocks after `end` that are in the container but not in its queue: an item gets them one
   * at a time, and a block is cut off at nested fenced code.
   */
  private *readAhead(opening: Line, end: number, inItem: boolean, seen: Line[]): Generator<Slice> {
    const {parser} = this
    const {limit} = this.runner
    const prefix = parser.text.slice(
      parser.text.lastIndexOf('\n', opening.start) + 1,
      opening.start
    )
    if (!/[ \t>]$/.test(prefix) || end >= limit) return

    let lines: Line[] = []
    let gap = 0
    let inFence = false
    for (const line of parser.readAhead.linesAfter(opening)) {
      if (lineEnd(line) <= end) continue
      if (lineEnd(line) > limit) break
      // Any other line is held by a rule that would render it a second time.
      const isFree = opensFence.test(line.text) || (inItem && blankOrSublist.test(line.text))
      if (seen.length === 0 && !isFree) return
      seen.push(line)
      // Fenced code starts a block, so a run need not read all of a long one.
      if (opensFence.test(line.text)) {
        inFence = !inFence
        if (inFence && lines.length > 0) {
          yield Slice.of(parser, lines, gap)
          lines = []
          gap = 0
        }
      }
      if (line.text) {
        lines.push(line)
      } else if (lines.length === 0) {
        gap++
      } else {
        yield Slice.of(parser, lines, gap)
        lines = []
        gap = 1
      }
    }
    if (lines.length > 0) yield Slice.of(parser, lines, gap)
  }
}

function endOf(blocks: Block[]): number {
  const last = blocks.at(-1) as Block
  return lineEnd(last.at(last.length - 1) as Line)
}
