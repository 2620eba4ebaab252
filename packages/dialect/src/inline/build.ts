import {countSpaces, markLiteral} from '@pymd/util'
import type {PhrasingContent, Text} from 'mdast'
import {type Masked, maskStart, type ScannedBlock, type Span} from './scan.js'

/** The nodes of a text that all rules have been over. */
export function buildNodes({text, base, spans}: Masked, block: ScannedBlock): PhrasingContent[] {
  let at = text.indexOf(maskStart)
  if (at === -1) {
    const position = block.position(base, base + text.length)
    return text ? [{type: 'text', value: text, position}] : []
  }

  const siblings = new Siblings(block)
  let from = 0
  for (; at !== -1; at = text.indexOf(maskStart, from)) {
    const start = base + at
    siblings.addPlain(text.slice(from, at), base + from)
    const span = spans.get(start) as Span
    if (span.covers) spans.set(start, span.covers)
    const built = span.build()
    if (span.covers) spans.set(start, span)

    if (typeof built !== 'string') siblings.addNode(built, start, span.end)
    else siblings.addText(built, start, span.isLiteral ? block.source(start, span.end) : undefined)
    from = span.end - base
  }
  siblings.addPlain(text.slice(from), base + from)
  return siblings.finish(base + text.length)
}

/** Gathers nodes, and joins the pieces of text between them. */
class Siblings {
  private readonly nodes: PhrasingContent[] = []
  private open: Text | undefined
  private openStart = 0
  private followsBreak = false

  constructor(private readonly block: ScannedBlock) {}

  /** Text that no rule took. The spaces after a break are dropped. */
  addPlain(value: string, start: number): void {
    const skip = this.followsBreak ? countSpaces(value) : 0
    this.addText(value.slice(skip), start + skip, undefined)
  }

  /** `typed` is the source of an escape or a character reference. */
  addText(value: string, start: number, typed: string | undefined): void {
    if (!value) return
    if (this.open) {
      this.open.value += value
    } else {
      this.open = {type: 'text', value, position: undefined}
      this.openStart = start
      this.followsBreak = false
      this.nodes.push(this.open)
    }
    if (typed !== undefined) markLiteral(this.open, this.open.value.length - value.length, typed)
  }

  addNode(node: PhrasingContent, start: number, end: number): void {
    this.closeText(start)
    node.position = this.block.position(start, end)
    this.followsBreak = node.type === 'break'
    this.nodes.push(node)
  }

  finish(end: number): PhrasingContent[] {
    this.closeText(end)
    // A copy has no spare room, which would be most of a small tree's memory.
    return this.nodes.slice()
  }

  private closeText(end: number): void {
    if (this.open) this.open.position = this.block.position(this.openStart, end)
    this.open = undefined
  }
}
