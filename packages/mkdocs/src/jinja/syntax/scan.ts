import {escapeRegExp, matchAt} from '@pymd/util'
import {spendText} from '../runtime/budget.js'
import {type Token, Tokens, tokenAt} from './tokens.js'

/** The settings of Jinja's `Environment` that say how a template is read, by Python's names. */
export const defaultSyntax = {
  block_start_string: '{%',
  block_end_string: '%}',
  variable_start_string: '{{',
  variable_end_string: '}}',
  comment_start_string: '{#',
  comment_end_string: '#}',
  trim_blocks: false,
  lstrip_blocks: false,
  keep_trailing_newline: false
}

export type Syntax = typeof defaultSyntax

export interface Part {
  type: 'text' | 'variable' | 'block'
  start: number
  end: number
  tokens: Tokens
}

/** Cut a template into text and tags. What cannot be read as a tag is reported, and stays text. */
export function scan(
  source: string,
  syntax: Syntax,
  report: (offset: number, error: unknown) => void
): Part[] {
  const kinds = (['block', 'variable', 'comment'] as const)
    .map((type) => ({
      type,
      open: syntax[`${type}_start_string`],
      close: syntax[`${type}_end_string`]
    }))
    .sort((a, b) => b.open.length - a.open.length)
  const openings = new RegExp(
    `(${kinds.map(({open}) => escapeRegExp(open)).join('|')})([-+]?)`,
    'g'
  )
  const [blockStart, blockEnd] = [syntax.block_start_string, syntax.block_end_string].map(
    escapeRegExp
  )
  const rawEnd = new RegExp(`${blockStart}([-+]?)\\s*endraw\\s*([-+]?)${blockEnd}`, 'g')
  const parts: Part[] = []
  let from = 0

  for (let match = openings.exec(source); match; match = openings.exec(source)) {
    const {type, close} = kinds.find(({open}) => open === match[1]) as (typeof kinds)[0]
    const start = match.index
    try {
      const {tokens, end, sign} = (type === 'comment' ? readComment : readTag)(
        source,
        openings.lastIndex,
        close
      )
      const isRaw = type === 'block' && tokens.length === 1 && tokens[0]?.text === 'raw'
      const closing = isRaw ? findRawEnd(end) : undefined
      addText(start, match[2], type !== 'variable')
      goOn(end, sign, type !== 'variable' && !isRaw)
      if (closing) {
        addText(closing.index, closing[1], true)
        goOn(rawEnd.lastIndex, closing[2], true)
      } else if (type !== 'comment') {
        parts.push({type, start, end, tokens: new Tokens(tokens)})
      }
      openings.lastIndex = from
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      // The search may have gone to the end, and will do so again for the next such tag.
      spendText((source.length - start) / 8)
      report(start, error)
    }
  }
  const dropsLast = source.endsWith('\n') && !syntax.keep_trailing_newline
  addText(source.length - Number(dropsLast), '', false)
  return parts

  function findRawEnd(start: number): RegExpExecArray {
    rawEnd.lastIndex = start
    const closing = rawEnd.exec(source)
    if (!closing) throw new SyntaxError('`raw` has no `endraw`')
    return closing
  }

  function addText(to: number, sign: string | undefined, isBlock: boolean): void {
    const text = source.slice(from, to)
    const lineStart = text.lastIndexOf('\n') + 1
    const startsLine = lineStart > 0 || from === 0 || source[from - 1] === '\n'
    const losesIndent =
      isBlock && syntax.lstrip_blocks && !sign && startsLine && !text.slice(lineStart).trim()
    const length = sign === '-' ? text.trimEnd().length : losesIndent ? lineStart : text.length
    if (length > 0)
      parts.push({type: 'text', start: from, end: from + length, tokens: new Tokens([])})
  }

  function goOn(end: number, sign: string | undefined, isBlock: boolean): void {
    const losesEnding = isBlock && syntax.trim_blocks && !sign && source[end] === '\n'
    from = sign === '-' ? afterSpace(source, end) : end + Number(losesEnding)
  }
}

interface Inside {
  tokens: Token[]
  end: number
  /** The `-` or `+` before the closing delimiter. */
  sign: string | undefined
}

function readComment(source: string, from: number, close: string): Inside {
  const at = source.indexOf(close, from)
  if (at === -1) throw new SyntaxError('a comment is not closed')
  return {
    tokens: [],
    end: at + close.length,
    sign: /^[-+]/.exec(at > from ? source.charAt(at - 1) : '')?.[0]
  }
}

function readTag(source: string, from: number, close: string): Inside {
  const tokens: Token[] = []
  let depth = 0
  for (let at = afterSpace(source, from); ; ) {
    const sign = /[-+]/.exec(source.charAt(at))?.[0]
    const closeAt = sign && source.startsWith(close, at + 1) ? at + 1 : at
    if (depth === 0 && source.startsWith(close, closeAt)) {
      return {tokens, end: closeAt + close.length, sign: closeAt > at ? sign : undefined}
    }
    const token = tokenAt(source, at)
    if (token.type === 'sign')
      depth += Number('([{'.includes(token.text)) - Number(')]}'.includes(token.text))
    if (depth < 0) throw new SyntaxError(`\`${token.text}\` closes no bracket`)
    spendText(token.text.length + 8)
    tokens.push(token)
    at = afterSpace(source, at + token.text.length)
  }
}

function afterSpace(source: string, at: number): number {
  return at + (matchAt(/\s*/y, source, at)?.[0].length ?? 0)
}
