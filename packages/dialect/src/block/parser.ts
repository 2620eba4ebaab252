import {
  type Block,
  BlockQueue,
  type BlockState,
  checkLimit,
  type DialectRules,
  defaultLimits,
  type Island,
  islandMarker,
  LimitError,
  type Limits,
  type Line,
  lineEnd
} from '@pymd/util'
import type {Definition, Html, Paragraph, Parent, RootContent} from 'mdast'
import type {Position} from 'unist'
import type {Grammar} from '../grammar.js'
import type {Source} from '../source.js'
import type {Parser} from './contract.js'
import {rawIsland} from './html.js'
import {Islands} from './islands.js'
import {ReadAhead} from './read-ahead.js'
import type {GatedRule} from './rules.js'

/** A container's children as the reference sees them: text is not a child there. */
interface Contents {
  elements: RootContent[]
  /** The unwrapped text before the first element. */
  head?: Paragraph | undefined
  /** The unwrapped text that further text would join. */
  tail?: Paragraph | undefined
}

const lazyLinesPerLevel = 1000

/** Most containers have one child, and the first `push` would make room for seventeen. */
function withItem<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item]
  list.push(item)
  return list
}

/** Offers each block to the rules, and builds the tree for them. One is made for each document. */
export class DocumentParser implements Parser {
  readonly text: string
  readonly tabLength: number
  readonly limits: Limits
  readonly states: BlockState[] = []
  readonly labels = new Set<string>()
  readonly definitions = new Map<string, Definition>()
  readonly superseded: Definition[] = []
  readonly phrasing = new Map<Parent, Line[]>()
  readonly islands: Islands
  readonly readAhead: ReadAhead
  readonly itemStarts = new Set<number>()
  hasForeign = false
  consumed = 0
  dedentedUntil = 0
  private readonly contents = new Map<Parent, Contents>()
  private readonly htmlRanges = new Map<Html, [start: number, end: number]>()
  private readonly rulesByStarts = new Map<number, GatedRule[]>()
  private readonly parents: Parent[] = []
  private linesRead = 0

  constructor(
    readonly source: Source,
    readonly grammar: Grammar,
    private readonly rules: GatedRule[]
  ) {
    this.text = source.text
    this.tabLength = grammar.settings.tabLength
    this.limits = grammar.settings
    this.readAhead = new ReadAhead(this.text, this.tabLength)
    this.islands = new Islands(this)
  }

  get ruleSets(): readonly DialectRules[] {
    return this.grammar.ruleSets
  }

  get state(): BlockState | undefined {
    return this.states.at(-1)
  }

  parse(parent: Parent, content: Line[] | Block, state?: BlockState): void {
    const isDeeper = this.parents.at(-1) !== parent
    // Rules hand over what precedes their line, which is mostly nothing.
    if (content.length === 0 && !isDeeper) return
    if (isDeeper) this.enter(parent, content.length)
    if (state) this.states.push(state)

    const queue = new BlockQueue(content)
    for (let block = queue.take(); block; block = queue.take()) {
      if (this.isConsumed(block.first)) {
        queue.putBack(block.slice(1))
        continue
      }
      this.offer(block, parent, queue)
    }

    if (state) this.states.pop()
    if (isDeeper) this.parents.pop()
  }

  isConsumed(line: Line): boolean {
    return line.start < this.consumed && lineEnd(line) <= this.consumed
  }

  inline(node: Parent, lines: Line[]): void {
    this.phrasing.set(node, lines)
  }

  append<Node extends RootContent>(parent: Parent, node: Node, start: number, end: number): Node {
    const holder = this.holderFor(parent, node)
    const contents = this.contentsOf(holder)
    contents.elements = withItem(contents.elements, node)
    contents.tail = undefined
    if (node.type === 'html') this.htmlRanges.set(node, [start, end])
    return this.appendAside(holder, node, start, end)
  }

  appendAside<Node extends RootContent>(parent: Parent, node: Node, start: number, end: number) {
    node.position = this.position(start, end)
    const holder = this.holderFor(parent, node)
    const isFirst = holder.children.length === 0
    holder.children = withItem(holder.children, node)
    if (isFirst && holder.type === 'listItem' && node.type === 'paragraph')
      this.itemStarts.add(start)
    return node
  }

  appendUnwrapped(parent: Parent, lines: Line[]): void {
    const node: Paragraph = {type: 'paragraph', children: [], data: {unwrapped: true}}
    const contents = this.contentsOf(this.holderFor(parent, node))
    const end = lineEnd(lines.at(-1) as Line)
    if (contents.tail?.position) {
      contents.tail.position.end = this.source.point(end)
      for (const line of lines) this.phrasing.get(contents.tail)?.push(line)
      return
    }

    contents.tail = this.appendAside(parent, node, (lines[0] as Line).start, end)
    if (contents.elements.length === 0) contents.head = node
    this.inline(node, lines)
  }

  lastElement(parent: Parent): RootContent | undefined {
    return this.contents.get(parent)?.elements.at(-1)
  }

  removeLastElement(parent: Parent): Line[] {
    const node = this.contentsOf(parent).elements.pop()
    if (!node) return []
    const lines = node.type === 'html' ? this.htmlLines(node) : this.phrasing.get(node as Parent)
    this.phrasing.delete(node as Parent)
    parent.children.splice(parent.children.lastIndexOf(node), 1)
    return lines ?? []
  }

  loosen(item: Parent, tailToo = false): void {
    const contents = this.contentsOf(item)
    const {head, tail} = contents
    if (head) {
      delete head.data
      contents.elements.unshift(head)
      contents.head = undefined
    }
    if (tail && (tailToo || tail === head)) {
      delete tail.data
      if (tail !== head) contents.elements.push(tail)
      contents.tail = undefined
    }
  }

  hasForeignFlow(character: string): boolean {
    return character.charCodeAt(0) in this.grammar.foreign.flow
  }

  linesBetween(start: number, end: number): Line[] {
    return this.islands.linesBetween(start, end)
  }

  rawIsland(start: number, end: number): Island {
    return rawIsland(this, start, end)
  }

  position(start: number, end: number): Position {
    return this.source.position(start, end)
  }

  private offer(block: Block, parent: Parent, queue: BlockQueue): void {
    // A plugin may bring an older copy of `Block`, which does not know what its lines start with.
    const rules = this.rulesFor(block.starts ?? -1)
    for (let index = 0; index < rules.length; index++) {
      if ((rules[index] as GatedRule).rule.run(block, parent, this, queue)) return
    }
  }

  private rulesFor(present: number): GatedRule[] {
    let rules = this.rulesByStarts.get(present)
    if (!rules) {
      rules = this.rules.filter(({starts}) => starts & present)
      this.rulesByStarts.set(present, rules)
    }
    return rules
  }

  /** A block of raw HTML as the line that it was. */
  private htmlLines(html: Html): Line[] {
    const [start, end] = this.htmlRanges.get(html) as [number, number]
    const appendTo = (parent: Parent): Html => this.append(parent, html, start, end)
    return [{text: islandMarker, start, island: {start, end, html, appendTo}}]
  }

  private enter(parent: Parent, lineCount: number): void {
    checkLimit('maxDepth', this.parents.push(parent) - 1, this.limits)

    // Each container reads all of its lines. A line pays for that with its prefix, unless it is
    // lazy: a million of those under deep containers would take minutes.
    const maxDepth = this.limits.maxDepth ?? defaultLimits.maxDepth
    this.linesRead += lineCount
    if (this.linesRead > this.text.length + lazyLinesPerLevel * maxDepth) {
      throw new LimitError('maxDepth', maxDepth, 'Input has too many nested lines for')
    }
  }

  /** The reference can put any block straight into a list. We put it into the last item. */
  private holderFor(parent: Parent, node: RootContent): Parent {
    const isStray = parent.type === 'list' && node.type !== 'listItem'
    return isStray ? (parent.children.at(-1) as Parent) : parent
  }

  private contentsOf(parent: Parent): Contents {
    let contents = this.contents.get(parent)
    if (!contents) {
      contents = {elements: [], head: undefined, tail: undefined}
      this.contents.set(parent, contents)
    }
    return contents
  }
}
