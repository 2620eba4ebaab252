import {
  checkLimit,
  HtmlScanner,
  type HtmlToken,
  type Island,
  islandMarker,
  type Line,
  runStart
} from '@pymd/util'
import type {Html, Parent} from 'mdast'
import type {Parser} from './contract.js'

/** Split the body into lines, with each block of raw HTML as an island. */
export function linesWithHtml(parser: Parser, start: number): Line[] {
  const {text, grammar, islands} = parser
  const lines: Line[] = []
  let copied = start
  if (!grammar.settings.html || !grammar.allows('htmlFlow')) {
    return islands.linesBetween(start, text.length)
  }

  const scanner = new HtmlScanner(text, grammar.blockTags, (offset) => islands.endAt(offset))
  // A block may also start on the line where another one ended.
  let tailEnd = -1

  for (let token = scanner.next(start); token; ) {
    const isBlock = token.kind === 'other' || grammar.blockTags.has(token.name)
    let next = token.end
    if (isBlock && token.kind !== 'close') {
      if (token.start < tailEnd || scanner.atLineStart(token.start)) {
        const island =
          grammar.added.element?.(token, scanner, parser) ??
          rawIsland(parser, token.start, endOfBlock(token, scanner, parser))
        addIsland(island, token)
        next = island.end
        tailEnd = scanner.lineEnd(next)
      }
    }
    token = scanner.next(next)
  }
  return islands.linesBetween(copied, text.length, lines)

  function addIsland(island: Island, token: HtmlToken): void {
    islands.linesBetween(copied, island.start, lines)
    const before = lines.at(-1) as Line
    // Only an empty line parts an island from the text above, so indented HTML does not.
    if (token.kind !== 'open' && before.text !== '') {
      lines.splice(-1, 1, {text: before.text + islandMarker, start: before.start, island})
    } else {
      lines.push({text: islandMarker, start: island.start, island})
    }
    lines.push({text: '', start: island.end, island: undefined})
    copied = island.end
    if (text.slice(copied, scanner.lineEnd(copied)).trim() === '') copied = scanner.lineEnd(copied)
  }
}

const closesItself = /^(dd|dt|li|option|p|td|th|tr)$/

/** Where the tag that opens a block is closed: at the end of the document if it never is. */
function endOfBlock(opening: HtmlToken, scanner: HtmlScanner, parser: Parser): number {
  if (opening.kind !== 'open') return opening.end
  const stack: string[] = []
  const counts = new Map<string, number>()
  const count = (name: string, change: number): void => {
    counts.set(name, (counts.get(name) ?? 0) + change)
  }
  const nests = (name: string): boolean => scanner.blockTags.has(name) && !closesItself.test(name)
  // Depth is counted on the way out, so that tags which are never closed add none.
  let closed = 0

  for (
    let token: HtmlToken | undefined = opening;
    token;
    token = scanner.next(scanner.after(token))
  ) {
    const {kind, name} = token
    if (kind === 'open') {
      stack.push(name)
      count(name, 1)
      if (nests(name)) closed = Math.max(0, closed - 1)
    } else if (kind === 'close' && counts.get(name)) {
      if (nests(name)) checkLimit('maxDepth', ++closed, parser.limits)
      for (let open: string | undefined; open !== name; count(open, -1))
        open = stack.pop() as string
      if (stack.length === 0) return token.end
    }
  }
  return scanner.text.trimEnd().length
}

/** Raw HTML. Fences in it are code, as in the reference, so they cut it into several nodes. */
export function rawIsland(parser: Parser, start: number, end: number): Island {
  const isComment = parser.text.startsWith('<!--', start)
  const fences = isComment ? [] : parser.islands.between(start, end).filter(({isFence}) => isFence)
  const htmlNode = (from: number, to: number): Html => ({
    type: 'html',
    ...(isComment
      ? commentFields(parser.text.slice(from, to))
      : {value: parser.text.slice(from, to)}),
    position: parser.position(from, to)
  })

  function appendTo(parent: Parent): void {
    let from = start
    const addHtml = (to: number): void => {
      if (to > from) parser.append(parent, htmlNode(from, to), from, to)
    }
    for (const {island: fence} of fences) {
      const before = runStart(parser.text, ' ', fence.start)
      addHtml(parser.text[before - 1] === '\n' ? before - 1 : before)
      fence.appendTo(parent)
      from = fence.end + 1
    }
    addHtml(end)
  }

  return fences.length > 0
    ? {start, end, appendTo}
    : {start, end, appendTo, html: htmlNode(start, end)}
}

/** An arrow in a fence, as Mermaid has them, ends no comment for us. It must not for a browser. */
function commentFields(text: string): Pick<Html, 'value' | 'data'> {
  const value = text.replace(/(--!?)>(?!$)/g, '$1&gt;')
  return value === text ? {value} : {value, data: {withArrows: {text, value}}}
}
