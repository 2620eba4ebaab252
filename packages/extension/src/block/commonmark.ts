// micromark has no hook for whole blocks. So this walks the parsed tree beside its source, offers
// the place where each node starts, and parses again only what a processor has cut into.
import {type Block, BlockQueue, type Limits, type Line, lineEnd} from '@pymd/util'
import type {Parent, Root, RootContent} from 'mdast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Source} from '../positions.js'
import {endOf, holdsBlocks, startOf} from '../tree.js'
import {ContainerLines} from './container-lines.js'
import type {Fragments} from './fragments.js'
import {blankIfSpace, restore, Slicer, skipTo} from './queue.js'
import {type BlockEntry, type Host, Runner} from './runner.js'

/** Lines that must be parsed before they are offered, as they may open fenced code or raw HTML. */
const mayBeVerbatim = /^ {0,3}(?:```|~~~|<)/

export class CommonMarkBlocks implements Host {
  readonly text: string
  readonly tabLength = 4
  readonly limits: Limits = {}
  readonly states: string[] = []
  private readonly runner: Runner
  private readonly slicer = new Slicer(this)

  constructor(
    private readonly source: Source,
    private readonly fragments: Fragments,
    private readonly entries: readonly BlockEntry[],
    file: VFile
  ) {
    this.text = source.text
    this.runner = new Runner(this, file)
  }

  run(tree: Root): void {
    const {lines, starts} = this.source
    const all = lines.map((text, index) => blankIfSpace({text, start: starts[index] as number}))
    this.fragments.start(tree)
    this.read(tree, new ContainerLines(all), tree.children.splice(0))
    this.fragments.finish()
  }

  position(start: number, end: number): Position {
    return this.source.position(start, end)
  }

  append(parent: Parent, node: RootContent): void {
    parent.children.push(node)
  }

  inline(node: Parent, lines: Line[]): void {
    node.children = this.fragments.paragraph(lines)?.children ?? []
  }

  parse(parent: Parent, lines: Line[], state?: string): void {
    this.read(parent, new ContainerLines(lines), [], state)
  }

  /** Add a container's content to `parent`. `parsed` is what micromark made of it, if anything. */
  private read(
    parent: Parent,
    container: ContainerLines,
    parsed: RootContent[],
    state?: string
  ): void {
    if (state) this.states.push(state)
    const queue = new BlockQueue(container.lines)
    const nodes = parsed.toReversed()
    const firstEnd = queue.peek()?.lines().at(-1)?.start ?? 0
    /** Whether the lines before the next node are still to be parsed. */
    let isCut = parsed.length === 0
    let declined: Block | undefined

    for (let block = queue.peek(); block; block = queue.peek()) {
      const {first} = block
      const next = nodes.at(-1)
      const node = next && startOf(next) <= lineEnd(first) ? next : undefined
      if (!node && !isCut) {
        skipTo(queue, lineEnd(first))
        continue
      }
      if (state && parent.type === 'listItem' && first.start > firstEnd) {
        this.states[this.states.length - 1] = 'detabbed'
      }

      const isOpen = node ? this.isOpen(node, first) : !mayBeVerbatim.test(first.text)
      const end = isOpen && block !== declined ? this.offer(parent, queue) : undefined
      if (end !== undefined) {
        skipTo(queue, end)
        while (nodes.length > 0 && startOf(nodes.at(-1) as RootContent) < end) nodes.pop()
        isCut = true
      } else if (node) {
        parent.children.push(nodes.pop() as RootContent)
        this.descend(node, container)
        skipTo(queue, endOf(node))
        isCut = false
      } else {
        const lines = container.before(first, next ? startOf(next) : this.text.length + 1)
        for (const found of this.fragments.blocks(lines).toReversed()) nodes.push(found)
        if (isOpen) declined = block
        isCut = false
      }
    }
    for (const node of nodes.reverse()) parent.children.push(node)
    if (state) this.states.pop()
  }

  /** Fenced code, raw HTML, front matter and the like belong to no processor. */
  private isOpen(node: RootContent, line: Line): boolean {
    if (endOf(node) <= line.start || node.type === ('meta' as string)) return false
    return node.type === 'code' ? !/[`~]/.test(this.text.charAt(startOf(node))) : !('value' in node)
  }

  private offer(parent: Parent, queue: BlockQueue): number | undefined {
    const block = queue.take() as Block
    const slice = this.slicer.slice(block)
    let end: number | undefined
    for (const entry of this.entries) {
      const taken: Block[] = []
      end = this.runner.offer(entry, parent, slice, this.slicer.drain(queue, taken))
      restore(queue, taken)
      if (end !== undefined) break
    }
    queue.putBack(block)
    return end
  }

  private descend(node: RootContent, container: ContainerLines, state?: string): void {
    if (!('children' in node) || /^(?:heading|paragraph|table)$/.test(node.type)) return
    const parent: Parent = node

    if (!holdsBlocks(parent)) {
      for (const [index, child] of parent.children.entries()) {
        const itemState = index > 0 && container.isBlankBefore(child) ? 'looselist' : 'list'
        this.descend(child, container, child.type === 'listItem' ? itemState : undefined)
      }
      return
    }

    const blocks = parent.children.splice(isTitle(parent.children[0]) ? 1 : 0)
    if (blocks.length === 0) return
    const inner = node.type === 'blockquote' ? 'blockquote' : state
    this.read(parent, container.inside(node, blocks), blocks, inner)
  }
}

/** The title of an admonition or a directive stands on its opening line. */
function isTitle(node: RootContent | undefined): boolean {
  return node?.type === ('admonitionTitle' as string) || 'directiveLabel' in (node?.data ?? {})
}
