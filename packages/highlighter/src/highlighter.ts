import {elementCost, RepeatBudget} from '@pymd/util'
import type {Element} from 'hast'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {Allowance} from './fallback/allowance.js'
import {formatBlock} from './format/block.js'
import type {FormatSettings} from './format/options.js'
import type {Language} from './languages.js'
import {type LexerOptions, maxCodeLength, type Token, tokenize} from './tokenize.js'

/** The length of `<span class="k"></span>`, and what an inline style may add to it. */
const spanCost = 25
const styleCost = 50

/** Colours are no repeated text, so this much of them leaves the document's budget alone. */
const freeMarkup = 1_000_000

/** Highlights the code of one document within bounds, and warns at a node when it meets one. */
export class Highlighter {
  private readonly allowance = new Allowance()
  private readonly colours: RepeatBudget
  private readonly lineMarkup: RepeatBudget
  private freeLeft = freeMarkup
  /** The numbers of the lines that have an id, by its prefix. */
  private readonly lineIds = new Map<string, Set<number>>()

  /** `source` names the plugin in messages. */
  constructor(
    private readonly file: VFile,
    private readonly source: string
  ) {
    this.colours = new RepeatBudget(file, source, 'further code gets no colours')
    this.lineMarkup = new RepeatBudget(file, source, 'further code gets no line numbers or anchors')
  }

  tokenize(node: Node, code: string, language?: Language, options?: LexerOptions): Token[][] {
    const {refusals} = this.allowance
    const lines = tokenize(code, language, options, this.allowance)
    if (language && (code.length > maxCodeLength || this.allowance.refusals > refusals)) {
      const reason = `Some of this code stays plain, as highlighting it as \`${language.name}\` would take too long`
      this.warn(node, reason, 'highlight-limit')
    }
    return this.affordColours(node, lines, spanCost)
  }

  formatBlock(node: Node, lines: Token[][], options: Partial<FormatSettings> = {}): Element {
    const extra = options.noclasses ? styleCost : (options.classprefix?.length ?? 0)
    const tokens = extra ? this.affordColours(node, lines, extra) : lines
    const size = lineCost(options) * lines.length + (options.hlLines?.length ?? 0) * elementCost

    if (size > 0 && !this.lineMarkup.allows(size, node)) {
      const bare = {linenums: false, lineanchors: '', linespans: '', hlLines: []}
      return formatBlock(tokens, {...options, ...bare})
    }
    this.claimIds(node, options.lineanchors, options.linenostart ?? 1, lines.length)
    this.claimIds(node, options.linespans, options.linenostart ?? 1, lines.length)
    return formatBlock(tokens, options)
  }

  /** The lines as they are, or as plain text if the document cannot afford their spans. */
  private affordColours(node: Node, lines: Token[][], cost: number): Token[][] {
    const size = cost * lines.reduce((count, line) => count + line.length, 0)
    const free = Math.min(size, this.freeLeft)
    this.freeLeft -= free
    if (size === free || this.colours.allows(size - free, node)) return lines
    return lines.map((line) => [{type: '', value: line.map(({value}) => value).join('')}])
  }

  private claimIds(node: Node, prefix: string | undefined, first: number, count: number): void {
    if (!prefix) return
    const taken = this.lineIds.get(prefix) ?? new Set()
    this.lineIds.set(prefix, taken)

    let duplicate: number | undefined
    for (let number = first; number < first + count; number++) {
      if (taken.has(number)) duplicate ??= number
      taken.add(number)
    }
    if (duplicate === undefined) return
    const reason = `Another line of code has the id \`${prefix}-${duplicate}\`; give each block its own prefix`
    this.warn(node, reason, 'duplicate-id')
  }

  private warn(node: Node, reason: string, ruleId: string): void {
    this.file.message(reason, {place: node.position, source: this.source, ruleId})
  }
}

/** About how much markup each line gets around its tokens. */
function lineCost(options: Partial<FormatSettings>): number {
  const {linenums, lineanchors = '', linespans = '', anchorlinenos, noclasses} = options
  const digits = String(options.linenostart ?? 1).length
  const named = (prefix: string, times: number): number =>
    elementCost + times * (prefix.length + digits)
  return (
    (linenums ? named('', 1) + (noclasses ? 2 * styleCost : 0) : 0) +
    (linenums && anchorlinenos ? named(lineanchors || linespans, 1) : 0) +
    (lineanchors ? named(lineanchors, 3) : 0) +
    (linespans ? named(linespans, 1) : 0)
  )
}
