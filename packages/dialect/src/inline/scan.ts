import {
  decodeReferences,
  type InlineRule,
  islandMarker,
  maskCharacter,
  matchAt,
  type PhrasingScan
} from '@pymd/util'
import type {Definition, Nodes, PhrasingContent} from 'mdast'
import type {Position} from 'unist'
import type {Parser} from '../block/contract.js'
import {type Pair, pairBrackets} from './brackets.js'

/**
 * A mask is this character and then `maskCharacter`s, as long as the range that it hides.
 * An island in a line is thus a mask already.
 */
export const maskStart = islandMarker

const longMask = [maskStart, maskCharacter.repeat(255)].join('')

function maskOf(length: number): string {
  return longMask.slice(0, length).padEnd(length, maskCharacter)
}

export interface Span {
  end: number
  /** Not called until the tree is built, since a scan's result may be thrown away. */
  build(): PhrasingContent | string
  /** Whether a string result was an escape or a character reference. */
  isLiteral: boolean
  /** The span with the same start that this one covers. */
  covers: Span | undefined
}

/** A range of an excerpt, and what the rules have taken of it so far. */
export interface Masked {
  text: string
  /** Where `text` starts in the excerpt. */
  base: number
  /** By where they start in the excerpt. */
  spans: Map<number, Span>
  /** Its brackets, once a rule has asked. Most passes leave a text as it was. */
  pairs: Pair[] | undefined
}

interface Piece {
  source: string
  built?: PhrasingContent | string
}

/** What a scan needs of the block whose text it reads. Offsets point into that text. */
export interface ScannedBlock {
  readonly parser: Parser
  /** Whether the nodes being built go into another inline node. */
  readonly isNested: boolean
  /** How many links the nodes being built go into. */
  linkDepth: number
  parse(masked: Masked, firstRule: number): PhrasingContent[]
  parseForeign(start: number, end: number, inLink: boolean): PhrasingContent[] | undefined
  source(start: number, end: number): string
  position(start: number, end: number): Position
}

export interface CoreInlineRule extends Omit<InlineRule, 'run'> {
  run(scan: Scan): void
}

/** One rule's pass over a masked text. */
export class Scan implements PhrasingScan {
  readonly text: string
  /** Whether the rule has asked for another pass. */
  repeats = false
  private result = ''

  constructor(
    private readonly phrasing: ScannedBlock,
    private readonly masked: Masked,
    private readonly ruleIndex: number,
    readonly pass = 0
  ) {
    this.text = masked.text
  }

  get labels(): ReadonlySet<string> {
    return this.phrasing.parser.labels
  }

  get isNested(): boolean {
    return this.phrasing.isNested
  }

  get inLink(): boolean {
    return this.phrasing.linkDepth > 0
  }

  get definitions(): ReadonlyMap<string, Definition> {
    return this.phrasing.parser.definitions
  }

  /** The balanced pairs of square brackets, by where they open. */
  get pairs(): Pair[] {
    this.masked.pairs ??= pairBrackets(this.text, this.phrasing.parser.limits)
    return this.masked.pairs
  }

  repeat(): void {
    this.repeats = true
  }

  claim(start: number, end: number, build: Span['build'], isLiteral = false): void {
    const {base, spans} = this.masked
    spans.set(base + start, {end: base + end, build, isLiteral, covers: spans.get(base + start)})
    this.result += this.text.slice(this.result.length, start)
    this.result += maskOf(end - start)
  }

  /** The text with this pass's claims masked too. */
  finish(): Masked {
    if (!this.result) return this.masked
    const {base, spans} = this.masked
    return {text: this.result + this.text.slice(this.result.length), base, spans, pairs: undefined}
  }

  source(start: number, end: number): string {
    return this.phrasing.source(this.masked.base + start, this.masked.base + end)
  }

  children(start: number, end: number, again = false): PhrasingContent[] {
    return this.phrasing.parse(this.slice(start, end), this.ruleIndex + (again ? 0 : 1))
  }

  /** Like `children`, for the text of a link, where foreign constructs have not been yet. */
  linkChildren(start: number, end: number): PhrasingContent[] {
    const {base} = this.masked
    this.phrasing.linkDepth++
    const nodes =
      this.phrasing.parseForeign(base + start, base + end, true) ?? this.children(start, end)
    this.phrasing.linkDepth--
    return nodes
  }

  /** A range as an attribute's value: escapes and references resolved, and code as its text. */
  plain(start: number, end: number): string {
    const text = this.text.slice(start, end)
    if (!text.includes(maskStart)) return decodeReferences(text, 'attribute')

    let result = ''
    for (const {source, built} of this.pieces(start, end)) {
      if (built === undefined) result += decodeReferences(source, 'attribute')
      else result += typeof built === 'string' ? built : (textOf(built) ?? source)
    }
    return result
  }

  /** A range, cut into what earlier rules have taken and the text between. */
  pieces(start: number, end: number): Piece[] {
    const {text, base, spans} = this.slice(start, end)
    const pieces: Piece[] = []
    let from = 0
    for (let at = text.indexOf(maskStart); at !== -1; at = text.indexOf(maskStart, from)) {
      const span = spans.get(base + at) as Span
      const source = this.source(start + at, start + span.end - base)
      pieces.push({source: text.slice(from, at)}, {source, built: span.build()})
      from = span.end - base
    }
    pieces.push({source: text.slice(from)})
    return pieces
  }

  hasNode(start: number, end: number): boolean {
    const {text, base, spans} = this.slice(start, end)
    for (let at = text.indexOf(maskStart); at !== -1; at = text.indexOf(maskStart, at + 1)) {
      if (!spans.get(base + at)?.isLiteral) return true
    }
    return false
  }

  place<Node extends PhrasingContent>(node: Node, start: number, end: number): Node {
    node.position = this.phrasing.position(this.masked.base + start, this.masked.base + end)
    return node
  }

  private slice(start: number, end: number): Masked {
    const {base, spans} = this.masked
    return {text: this.text.slice(start, end), base: base + start, spans, pairs: undefined}
  }
}

function textOf(node: Nodes): string | undefined {
  if ('value' in node) return node.value
  return 'children' in node ? node.children.map(textOf).join('') : undefined
}

/** A rule that claims each match of a global pattern. */
export function patternRule(
  fields: Omit<InlineRule, 'run'>,
  pattern: RegExp,
  build: (scan: Scan, start: number, end: number) => PhrasingContent | string,
  isLiteral = false
): CoreInlineRule {
  return {
    ...fields,
    run(scan) {
      const {text} = scan
      for (let match = matchAt(pattern, text, 0); match; match = pattern.exec(text)) {
        const start = match.index
        const end = pattern.lastIndex
        scan.claim(start, end, () => build(scan, start, end), isLiteral)
      }
    }
  }
}
