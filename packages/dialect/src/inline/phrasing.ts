import {checkLimit, inlinePriority, islandMarker} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import type {Position} from 'unist'
import type {Parser} from '../block/contract.js'
import {Excerpt} from '../excerpt.js'
import {type ForeignSpan, findForeignSpans} from '../foreign/text.js'
import {buildNodes} from './build.js'
import type {InlineRules} from './rules.js'
import {type CoreInlineRule, type Masked, maskStart, Scan, type ScannedBlock} from './scan.js'

/** What rules up to this priority take is closed to foreign constructs. Emphasis is not. */
const opaquePriority = inlinePriority.wikilink

/** Give each node of a document that waits for phrasing content its children. */
export function parsePhrasing(parser: Parser, all: InlineRules): void {
  const {text} = parser
  const rules = all.rules.filter(({typed, trigger}) => trigger?.(text) ?? text.includes(typed))
  const inlines = {...all, rules}
  // Foreign constructs add to this map while it is read.
  parser.phrasing.forEach((lines, node) => {
    node.children = new Phrasing(parser, new Excerpt(lines), inlines).parseAll()
  })
}

/**
 * Parses the phrasing content of one block. As in the reference, each rule goes over the whole
 * text in turn, and masks what it takes from the rules after it.
 */
class Phrasing implements ScannedBlock {
  linkDepth = 0
  private depth = 0

  constructor(
    readonly parser: Parser,
    private readonly excerpt: Excerpt,
    private readonly inlines: InlineRules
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
    const nodes = buildNodes(this.scan(masked, firstRule), this)
    this.depth--
    return nodes
  }

  /** Parse a range if foreign constructs take a part of it. Whichever starts first wins. */
  parseForeign(start: number, end: number, inLink: boolean): PhrasingContent[] | undefined {
    const mayStart = this.inlines.foreignStart?.test(this.excerpt.text.slice(start, end))
    return mayStart ? this.withForeignSpans(start, end, inLink) : undefined
  }

  private withForeignSpans(
    start: number,
    end: number,
    inLink: boolean
  ): PhrasingContent[] | undefined {
    const {parser, excerpt} = this
    const ours = this.scan(this.unmasked(start, end), 0, opaquePriority)
    const opaque = new Map(Array.from(ours.spans, ([from, span]) => [from, span.end]))
    for (const {reserved} of parser.grammar.ruleSets) {
      for (const {index, 0: match} of reserved ? ours.text.matchAll(reserved) : []) {
        opaque.set(start + index, start + index + match.length)
      }
    }

    const parse = (from: number, to: number, spans: ForeignSpan[]): PhrasingContent[] =>
      this.parse(this.masking(spans, this.unmasked(from, to)), 0)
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
    return this.parser.source.position(this.excerpt.offset(start), this.excerpt.offset(end))
  }

  /** A range before any rule has seen it: only islands are masked. */
  private unmasked(start: number, end: number): Masked {
    const text = this.excerpt.text.slice(start, end)
    const masked: Masked = {text, base: start, spans: new Map(), pairs: undefined}
    for (let at = text.indexOf(maskStart); at !== -1; at = text.indexOf(maskStart, at + 1)) {
      const index = start + at
      const build = (): PhrasingContent | string => {
        const {island} = this.excerpt.lineAt(index)
        return island?.inline ?? island?.html ?? this.source(index, index + 1)
      }
      masked.spans.set(index, {end: index + 1, build, isLiteral: false, covers: undefined})
    }
    return masked
  }

  private masking(spans: ForeignSpan[], masked: Masked): Masked {
    const scan = new Scan(this, masked, 0)
    for (const {start, end, build} of spans)
      scan.claim(start - masked.base, end - masked.base, build)
    return scan.finish()
  }

  private scan(input: Masked, firstRule: number, minPriority = Number.NEGATIVE_INFINITY): Masked {
    const {anyMarker, rules} = this.inlines
    if (!anyMarker.test(input.text)) return input
    let masked = input
    for (let index = firstRule; index < rules.length; index++) {
      const rule = rules[index] as CoreInlineRule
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
}
