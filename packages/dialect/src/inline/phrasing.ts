import {checkLimit, countSpaces, islandMarker, markLiteral} from '@pymd/util'
import type {PhrasingContent, Text} from 'mdast'
import type {Position} from 'unist'
import type {Parser} from '../block/contract.js'
import type {Excerpt} from '../excerpt.js'
import {type ForeignSpan, findForeignSpans} from '../foreign/text.js'
import {
  type CoreInlineRule,
  type Masked,
  maskStart,
  Scan,
  type ScannedBlock,
  type Span
} from './scan.js'

/** What rules up to this priority take is closed to foreign constructs. Emphasis is not. */
const opaquePriority = 75

/**
 * Parses the phrasing content of one block. As in the reference, each rule goes over the whole
 * text in turn, and masks what it takes from the rules after it.
 */
export class Phrasing implements ScannedBlock {
  linkDepth = 0
  private depth = 0

  constructor(
    readonly parser: Parser,
    private readonly excerpt: Excerpt,
    private readonly rules: CoreInlineRule[],
    /** Matches the characters that start a foreign construct. */
    private readonly foreignStart: RegExp | undefined
  ) {}

  get isNested(): boolean {
    return this.depth > 1
  }

  parseAll(): PhrasingContent[] {
    const {length} = this.excerpt.text
    return this.parseForeign(0, length, false) ?? this.parse(this.unmasked(0, length), 0)
  }

  parse(masked: Masked, firstRule: number): PhrasingContent[] {
    checkLimit('maxDepth', this.depth++, this.parser.limits)
    const nodes = this.build(this.scan(masked, firstRule))
    this.depth--
    return nodes
  }

  /** Parse a range if foreign constructs take a part of it. Whichever starts first wins. */
  parseForeign(start: number, end: number, inLink: boolean): PhrasingContent[] | undefined {
    const {parser, excerpt} = this
    if (!this.foreignStart?.test(excerpt.text.slice(start, end))) return undefined

    const ours = this.scan(this.unmasked(start, end), 0, opaquePriority)
    const opaque = new Map(Array.from(ours.spans, ([from, span]) => [from, span.end]))
    for (const {reserved} of parser.grammar.ruleSets) {
      for (const {index, 0: match} of reserved ? ours.text.matchAll(reserved) : []) {
        opaque.set(start + index, start + index + match.length)
      }
    }

    const parse = (from: number, to: number, spans: ForeignSpan[]): PhrasingContent[] =>
      this.parse(this.unmasked(from, to, spans), 0)
    const spans = findForeignSpans({parser, excerpt, start, end, opaque, inLink, parse})
    return spans.length > 0 ? parse(start, end, spans) : undefined
  }

  /** A range as the author wrote it, islands included. */
  source(start: number, end: number): string {
    const text = this.excerpt.text.slice(start, end)
    if (!text.includes(islandMarker)) return text
    return text.replaceAll(islandMarker, (_, at: number) => {
      const {island} = this.excerpt.lineAt(start + at)
      return this.parser.text.slice(island?.start, island?.end)
    })
  }

  position(start: number, end: number): Position {
    return this.parser.position(this.excerpt.offset(start), this.excerpt.offset(end))
  }

  /** A range before any rule has seen it: only islands and foreign spans are masked. */
  private unmasked(start: number, end: number, foreign: ForeignSpan[] = []): Masked {
    const text = this.excerpt.text.slice(start, end)
    const masked: Masked = {text, base: start, spans: new Map()}

    for (let at = text.indexOf(maskStart); at !== -1; at = text.indexOf(maskStart, at + 1)) {
      const build = (): PhrasingContent | string => {
        const {island} = this.excerpt.lineAt(start + at)
        return island?.inline ?? island?.html ?? this.source(start + at, start + at + 1)
      }
      masked.spans.set(start + at, {
        end: start + at + 1,
        build,
        isLiteral: false,
        covers: undefined
      })
    }
    if (foreign.length === 0) return masked

    const scan = new Scan(this, masked, 0)
    for (const span of foreign) scan.claim(span.start - start, span.end - start, span.build)
    return scan.finish()
  }

  private scan(input: Masked, firstRule: number, minPriority = Number.NEGATIVE_INFINITY): Masked {
    let masked = input
    for (let index = firstRule; index < this.rules.length; index++) {
      const rule = this.rules[index] as CoreInlineRule
      if (rule.priority < minPriority) break
      for (let pass = 0; masked.text.includes(rule.marker); pass++) {
        const scan = new Scan(this, masked, index, pass)
        rule.run(scan)
        masked = scan.finish()
        if (!scan.repeats) break
      }
    }
    return masked
  }

  private build({text, base, spans}: Masked): PhrasingContent[] {
    const nodes: PhrasingContent[] = []
    let open: Text | undefined
    let openStart = 0

    const addText = (value: string, start: number, typed?: string): void => {
      if (!value) return
      if (!open) {
        open = {type: 'text', value: ''}
        openStart = start
        nodes.push(open)
      }
      open.value += value
      if (typed !== undefined) markLiteral(open, open.value.length - value.length, typed)
    }
    const addPlain = (start: number, end: number): void => {
      const skip = nodes.at(-1)?.type === 'break' ? countSpaces(text, start, end - start) : 0
      addText(text.slice(start + skip, end), start + skip)
    }
    const closeText = (end: number): void => {
      if (open) open.position = this.position(base + openStart, base + end)
      open = undefined
    }

    let from = 0
    for (let at = text.indexOf(maskStart); at !== -1; at = text.indexOf(maskStart, from)) {
      addPlain(from, at)
      const span = spans.get(base + at) as Span
      if (span.covers) spans.set(base + at, span.covers)
      const built = span.build()
      if (span.covers) spans.set(base + at, span)

      if (typeof built === 'string') {
        addText(built, at, span.isLiteral ? this.source(base + at, span.end) : undefined)
      } else {
        closeText(at)
        built.position = this.position(base + at, span.end)
        nodes.push(built)
      }
      from = span.end - base
    }
    addPlain(from, text.length)
    closeText(text.length)
    // A copy has no spare room, which would be most of a small tree's memory.
    return nodes.slice()
  }
}
