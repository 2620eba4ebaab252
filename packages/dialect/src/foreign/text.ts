import type {PhrasingContent, Root} from 'mdast'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, ConstructRecord, Event, State, Token} from 'micromark-util-types'
import type {Parser} from '../block/contract.js'
import type {Excerpt} from '../excerpt.js'
import {foreignNode, toChunks} from './node.js'
import {createTokenizer} from './tokenizer.js'

/** A range of an excerpt that someone else's text construct has taken. */
export interface ForeignSpan {
  start: number
  end: number
  build(): PhrasingContent
}

export interface ForeignSearch {
  parser: Parser
  excerpt: Excerpt
  start: number
  end: number
  /** The ends, by their starts, of ranges in which no construct may start: code, URLs, tags. */
  opaque: Map<number, number>
  inLink: boolean
  /** Parse what a construct wraps, as `~~` does, around the foreign spans in it. */
  parse(start: number, end: number, spans: ForeignSpan[]): PhrasingContent[]
}

/** Let micromark run other people's text constructs over a range. */
export function findForeignSpans(search: ForeignSearch): ForeignSpan[] {
  const {parser, excerpt, start, end} = search
  const from = parser.source.point(excerpt.offset(start))
  const origin = (from.offset ?? 0) - start
  const text = constructsFor(search, origin)
  const tokenizer = createTokenizer(parser.grammar, 'text', {text}, from)
  const opensItem = parser.itemStarts.has(excerpt.offset(start))
  tokenizer._gfmTasklistFirstContentOfListItem = opensItem || undefined
  const events = tokenizer.write([...toChunks(excerpt.text.slice(start, end)), codes.eof])

  const exits = new Map<Token, number>()
  for (const [index, [kind, token]] of events.entries())
    if (kind === 'exit') exits.set(token, index)

  return spansBetween(0, events.length)

  /** The indices of the tokens that are siblings between two events. */
  function siblings(from: number, to: number): number[] {
    const indices: number[] = []
    for (let index = from; index < to; index = exitOf(index) + 1) indices.push(index)
    return indices
  }

  function tokenAt(index: number): Token {
    return (events[index] as Event)[1]
  }

  function exitOf(index: number): number {
    return exits.get(tokenAt(index)) as number
  }

  function spansBetween(from: number, to: number): ForeignSpan[] {
    return siblings(from, to)
      .filter((index) => !isPlain(tokenAt(index)))
      .map((index) => ({
        start: tokenAt(index).start.offset - origin,
        end: tokenAt(index).end.offset - origin,
        build() {
          const holders = new Map<Token, Root>()
          const own: Event[] = []
          collect(index, own, holders)
          return foreignNode(own, {excerpt, origin, holders}, parser) as PhrasingContent
        }
      }))
  }

  /** Copy a token's events. If it holds plain text, its content is parsed by our rules instead. */
  function collect(index: number, into: Event[], holders: Map<Token, Root>): void {
    const token = tokenAt(index)
    const exit = exitOf(index)
    const children = siblings(index + 1, exit)
    into.push(events[index] as Event)
    if (children.some((child) => isText(tokenAt(child)))) {
      const [from, to] = [tokenAt(index + 1).start.offset, tokenAt(exit - 1).end.offset]
      const content = search.parse(from - origin, to - origin, spansBetween(index + 1, exit))
      holders.set(token, {type: 'root', children: content})
    } else {
      for (const child of children) collect(child, into, holders)
    }
    into.push(events[exit] as Event)
  }
}

function isText({type}: Token): boolean {
  return type === 'data' || type === 'pymdMarkup'
}

function isPlain(token: Token): boolean {
  return isText(token) || token.type === 'lineSuffix' || token.type === 'hardBreakTrailing'
}

function constructsFor({parser, excerpt, opaque, inLink}: ForeignSearch, origin: number) {
  const skip: Construct = {
    // If this were tried in vain, the others would be tried too, whatever their `previous` says.
    previous() {
      return opaque.has(this.now().offset - origin)
    },
    tokenize(effects, ok, nok) {
      const end = opaque.get(this.now().offset - origin)
      if (end === undefined) return nok
      let left = end - (this.now().offset - origin)
      const inside: State = (code: Code) => {
        if (left-- === 0 || code === codes.eof) {
          effects.exit('pymdMarkup')
          return ok(code)
        }
        effects.consume(code)
        return inside
      }
      effects.enter('pymdMarkup')
      return inside
    }
  }

  const result: ConstructRecord = {...parser.grammar.foreign.text}
  // GFM looks for CommonMark's link tokens to keep its autolinks out of links.
  for (const [code, list] of inLink ? Object.entries(result) : []) {
    result[code] = [list ?? []].flat().filter(({name}) => !name?.endsWith('Autolink'))
  }
  for (const code of new Set(Array.from(opaque.keys(), (at) => excerpt.text.charCodeAt(at)))) {
    result[code] = [skip, ...[result[code] ?? []].flat()]
  }
  return result
}
