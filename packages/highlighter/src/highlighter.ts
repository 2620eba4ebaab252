import {RepeatBudget} from '@pymd/util'
import type {Element} from 'hast'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {formatBlock} from './format/block.js'
import type {FormatSettings} from './format/options.js'
import type {Language} from './languages.js'
import {type LexerOptions, type Token, tokenize} from './tokenize.js'

/** Highlights the code of one document within bounds, and warns at a node when it meets one. */
export class Highlighter {
  private readonly budget: RepeatBudget

  constructor(file: VFile, source: string) {
    this.budget = new RepeatBudget(file, source, 'lines of code get no further markup')
  }

  tokenize(_node: Node, code: string, language?: Language, options?: LexerOptions): Token[][] {
    return tokenize(code, language, options)
  }

  formatBlock(node: Node, lines: Token[][], options: Partial<FormatSettings> = {}): Element {
    const {linenums, lineanchors = '', linespans = ''} = options
    const perLine = (linenums ? 30 : 0) + 3 * lineanchors.length + 2 * linespans.length
    if (perLine === 0 || this.budget.allows(perLine * lines.length, node)) {
      return formatBlock(lines, options)
    }
    return formatBlock(lines, {...options, linenums: false, lineanchors: '', linespans: ''})
  }
}
