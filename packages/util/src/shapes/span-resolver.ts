// On CommonMark, each marker is a token of its own. Once a text is tokenized, the same reader as
// the dialect's pairs them.
import {resolveAll} from 'micromark-util-resolve-all'
import {types} from 'micromark-util-symbol'
import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import {maskCharacter} from '../tree/literals.js'
import {findSpanPairs, type SpanPair} from './span-pairs.js'
import {createSpanNode, type SpanSyntax} from './span-syntax.js'

/** Turn marker tokens into the nodes of all span syntaxes, or else into text. */
export function resolveSpans(events: Event[], context: TokenizeContext): Event[] {
  if (!events.some(([, token]) => token.type === 'pymdSpanMarker')) return events
  const {pymdSpans, insideSpan} = context.parser.constructs
  const byMarker = new Map(pymdSpans?.null.map((syntax) => [syntax.marker, syntax]))
  const syntaxes = [...byMarker.values()].sort(
    (a, b) => b.priority - a.priority || (a.marker < b.marker ? -1 : 1)
  )
  const {text, siblings} = flatten(events, context)
  const pairs = findSpanPairs(text, syntaxes)

  let next = 0
  const result = collect(text.length)
  // micromark holds on to this very list.
  events.length = 0
  for (const event of result) events.push(event)
  return events

  /** The events of the siblings from `next` on that start before `end`. */
  function collect(end: number): Event[] {
    const collected: Event[] = []
    for (let sibling = siblings[next]; sibling && sibling.offset < end; sibling = siblings[next]) {
      const pair = pairs.get(sibling.offset)
      if (!pair) next++
      for (const event of pair ? wrap(pair) : sibling.events) collected.push(event)
    }
    return collected
  }

  function wrap({syntax, span, base}: SpanPair): Event[] {
    const open = takeMarkers(span.size)
    const content = resolveAll(insideSpan.null ?? [], collect(base + span.end - span.size), context)
    const close = takeMarkers(span.size)
    const token: Token = {
      type: 'pymdNode',
      start: {...open.start},
      end: {...close.end},
      _pymdNode: createSpanNode(syntax, span.size, [])
    }
    const around = (inner: Token, inside: Event[] = []): Event[] => [
      ['enter', inner, context],
      ...inside,
      ['exit', inner, context]
    ]
    return around(token, [...around(open), ...content, ...around(close)])
  }

  function takeMarkers(size: number): Token {
    const tokenAt = (index: number): Token => siblings[index]?.events[0]?.[1] as Token
    next += size
    return {type: 'pymdMarkup', start: tokenAt(next - size).start, end: tokenAt(next - 1).end}
  }
}

/** The outermost tokens, and their text with all but plain text masked. Markers become data. */
function flatten(events: Event[], context: TokenizeContext) {
  const siblings: Array<{offset: number; events: Event[]}> = []
  let text = ''
  for (let start = 0; start < events.length; ) {
    const [, token] = events[start] as Event
    let end = start + 1
    while (end < events.length && events[end]?.[1] !== token) end++
    siblings.push({offset: text.length, events: events.slice(start, end + 1)})
    text += textOf(token, context)
    if (token.type === 'pymdSpanMarker') token.type = types.data
    start = end + 1
  }
  return {text, siblings}
}

const whitespaceTypes: string[] = [types.lineEnding, types.linePrefix, types.lineSuffix]

function textOf(token: Token, context: TokenizeContext): string {
  if (token.type === 'pymdSpanMarker') return context.sliceSerialize(token)
  if (whitespaceTypes.includes(token.type)) return ' '
  if (token.type !== types.data) return maskCharacter
  // A marker that is data has been turned down before, and must not be paired now.
  return context.sliceSerialize(token).replace(/[!-/:-@[-`{-~]/g, maskCharacter)
}

declare module 'micromark-util-types' {
  interface Extension {
    pymdSpans?: {null: SpanSyntax[]} | undefined
  }

  interface TokenTypeMap {
    pymdSpanMarker: 'pymdSpanMarker'
  }
}
