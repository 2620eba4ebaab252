import type {Line} from '@pymd/util'
import type {Root, RootContent} from 'mdast'
import {subtokenize} from 'micromark-util-subtokenize'
import {codes} from 'micromark-util-symbol'
import type {Chunk, Event, Point, Token} from 'micromark-util-types'
import type {Parser} from '../block/contract.js'
import type {Excerpt} from '../excerpt.js'

/** Stands in the tree for someone else's events. Their content is ours again, held in roots. */
export interface ForeignNode {
  type: 'pymdForeign'
  parts: Array<Event | Root>
}

export function isForeign(node: {type: string}): node is ForeignNode {
  return node.type === 'pymdForeign'
}

/** A text as micromark's tokenizers take it. */
export function toChunks(text: string): Chunk[] {
  return text
    .split(/(\n)/)
    .filter(Boolean)
    .map((part) => (part === '\n' ? codes.lineFeed : part))
}

/** Events that were made from an excerpt. `origin` is the offset that they give its start. */
export interface Tokenized {
  excerpt: Excerpt
  origin: number
  /** Tokens whose content is known already. */
  holders?: Map<Token, Root>
}

/** Parse the content of foreign events with our rules, and point them at the real source. */
export function foreignNode(events: Event[], from: Tokenized, parser: Parser): RootContent {
  const {excerpt, origin, holders = new Map<Token, Root>()} = from
  parser.hasForeign = true

  for (const [index, [kind, token, context]] of events.entries()) {
    if (kind === 'exit' || !token.contentType || token.contentType === 'string') continue
    // micromark would replace both events of a chunk, so GFM leaves another token in the second.
    events[index + 1] = ['exit', token, context]
    let last = token
    while (last.next) {
      last = last.next
      last.contentType = undefined
    }
    const lines = chunkLines(token, excerpt, origin)
    const holder: Root = {type: 'root', children: []}
    if (token.contentType === 'text') parser.inline(holder, lines)
    else parser.parse(holder, lines, 'foreign')
    token.contentType = undefined
    holders.set(token, holder)
  }
  if (events.some(([, token]) => token.contentType)) subtokenize(events)

  // `_index` and `_bufferIndex` stay, as handlers use them to read a token's text.
  const locate = (point: Point): Point => ({
    ...point,
    ...parser.source.point(excerpt.offset(point.offset - origin))
  })
  const parts = events.flatMap((event): ForeignNode['parts'] => {
    const [kind, token] = event
    if (kind === 'exit') return [event]
    token.start = locate(token.start)
    token.end = locate(token.end)
    const holder = holders.get(token)
    return holder ? [event, holder] : [event]
  })
  return {type: 'pymdForeign', parts} as unknown as RootContent
}

/** The lines of a chain of chunks. Each chunk but the last ends with its line ending. */
function chunkLines(first: Token, excerpt: Excerpt, origin: number): Line[] {
  const lines: Line[] = []
  for (let chunk: Token | undefined = first; chunk; chunk = chunk.next) {
    const parts = excerpt.linesBetween(chunk.start.offset - origin, chunk.end.offset - origin)
    if (chunk.next && parts.length > 1) parts.pop()
    for (const line of parts) lines.push(line.text.trim() ? line : {text: '', start: line.start})
  }
  return lines
}

export function isWhitespace({type}: Token): boolean {
  return type === 'lineEnding' || type === 'lineEndingBlank' || type === 'linePrefix'
}
