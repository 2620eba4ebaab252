// `maxDepth` for CommonMark. micromark takes quadratic time on deep nesting and then overflows
// the stack, so the depth is watched while it tokenizes, where code is already told from syntax.
import {checkLimit, type Limits} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Extension, State, TokenizeContext} from 'micromark-util-types'
import {Delimiters} from './delimiters.js'

type Report = (context: TokenizeContext, taken: string, previous: string, next: string) => void

const prefixTypes = new Set<string>(['blockQuotePrefix', 'listItemIndent', 'listItemPrefix'])

const containerMarker = /(?:> ?|(?:[*+-]|\d{1,9}[.)])[ \t]) {0,3}/gy
const thematicBreak = /^(?:[- \t]+|[* \t]+)$/

/** An extension for micromark whose constructs only count, and never match. */
export function nestingGuard(limits: Limits): Extension {
  const container = containerGuard(limits)
  const document: Extension['document'] = {}
  for (const marker of '*+->[0123456789') document[marker.charCodeAt(0)] = container

  const counts = new WeakMap<TokenizeContext, Delimiters>()
  const count: Report = (context, taken, previous, next) => {
    const delimiters = counts.get(context) ?? new Delimiters(limits)
    counts.set(context, delimiters)
    delimiters.add(taken.replace('!', ''), previous, next)
  }
  // The construct for images takes their `[` along, so that is counted from the `!`.
  const bracket = lookAhead((taken, next) => !taken || (taken === '!' && next === '['), count)
  const emphasis = lookAhead(
    (taken, next, {previous}) => !taken || next === toCharacter(previous),
    count
  )
  const text = {
    [codes.asterisk]: emphasis,
    [codes.exclamationMark]: bracket,
    [codes.leftSquareBracket]: bracket,
    [codes.rightSquareBracket]: bracket,
    [codes.underscore]: emphasis
  }
  return {document, text}
}

/** At each level micromark scans the rest of the line, so the first marker counts them all. */
function containerGuard(limits: Limits): Construct {
  const countedLines = new WeakMap<TokenizeContext, number>()
  return lookAhead(
    (_, next, context) =>
      countedLines.get(context) !== context.now().line && /[\d \t*+.)>-]/.test(next),
    (context, taken, _, next) => {
      countedLines.set(context, context.now().line)
      const isRule = next === '\n' && thematicBreak.test(taken)
      if (!isRule) checkLimit('maxDepth', taken.match(containerMarker)?.length ?? 0, limits)
      checkLimit('maxDepth', containersOnLine(context), limits)
    }
  )
}

/** A construct that reads the characters that `takes` wants, reports them, and gives them back. */
function lookAhead(
  takes: (taken: string, next: string, context: TokenizeContext) => boolean,
  report: Report
): Construct {
  return {
    name: 'pymdNestingGuard',
    tokenize(effects, _, nok) {
      const previous = toCharacter(this.previous)
      let taken = ''
      const inside: State = (code) => {
        const next = toCharacter(code)
        if (!takes(taken, next, this)) {
          report(this, taken, previous, next)
          return nok(code)
        }
        if (!taken) effects.enter('data')
        taken += next
        effects.consume(code)
        return inside
      }
      return inside
    }
  }
}

function toCharacter(code: Code): string {
  if (code === codes.horizontalTab || code === codes.virtualSpace) return ' '
  return code === codes.eof || code < 0 ? '\n' : String.fromCharCode(code)
}

/** How many containers the current line has continued or opened so far. */
function containersOnLine(context: TokenizeContext): number {
  const {line} = context.now()
  let prefixes = 0
  let opened = 0
  for (let index = context.events.length - 1; index >= 0; index--) {
    const [kind, token] = context.events[index] as TokenizeContext['events'][number]
    if (kind === 'exit') continue
    if (token.start.line !== line) break
    if (prefixTypes.has(token.type)) prefixes++
    if (token._container) opened++
  }
  return Math.max(prefixes, opened)
}
