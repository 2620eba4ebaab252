import {type Island, keepTabs, type Line, lineEnd, parseFenceInfo, runStart} from '@pymd/util'
import type {Code} from 'mdast'
import type {Source} from '../source.js'
import type {Parser} from './contract.js'

const opening = /^(?:`{3,}|~{3,})/

export function startsFence(line: Line): boolean {
  return line.text.startsWith('```') || line.text.startsWith('~~~')
}

/** Reads fences. As in the reference, one counts only if the very same fence closes it. */
export class Fences {
  /** For each fence and container prefix, how far it is known not to be closed. */
  private readonly unclosed = new Map<string, number>()
  private lastClosers: Map<string, number> | undefined

  constructor(private readonly parser: Parser) {}

  read(line: Line): Island | undefined {
    const {parser} = this
    const fence = opening.exec(line.text)?.[0]
    const info = line.text.slice(fence?.length)
    if (!fence || !parseFenceInfo(info) || !this.mayClose(fence, line.start)) return undefined

    const key = parser.readAhead.prefixOf(line) + fence
    if (line.start < (this.unclosed.get(key) ?? 0)) return undefined

    const content: Line[] = []
    let end = lineEnd(line)
    for (const next of parser.readAhead.linesAfter(line)) {
      end = lineEnd(next)
      if (next.text.startsWith(fence) && runStart(next.text, ' ') === fence.length) {
        const node = codeNode(info.trim(), content, parser.source)
        return {start: line.start, end, appendTo: (to) => parser.append(to, node, line.start, end)}
      }
      content.push(next)
    }
    this.unclosed.set(key, end)
    return undefined
  }

  private mayClose(fence: string, offset: number): boolean {
    // The first fence that is not closed costs one search in vain. Further ones must not.
    if (this.unclosed.size === 0) return true
    this.lastClosers ??= new Map(
      Array.from(this.parser.text.matchAll(/(?<![`~])(`{3,}|~{3,}) *$/gm), (match) => [
        match[1] as string,
        match.index
      ])
    )
    return (this.lastClosers.get(fence) ?? 0) > offset
  }
}

function codeNode(info: string, lines: Line[], source: Source): Code {
  const [, lang, meta] = /^(\S*)\s*(.*)$/s.exec(info) ?? []
  const value = lines.map((line) => source.code(line.start, lineEnd(line))).join('\n')
  const data = {fenced: true}
  const node: Code = {type: 'code', lang: lang || null, meta: meta || null, value, data}
  if (source.hasTabs) {
    keepTabs(node, lines.map((line) => source.typed(line.start, lineEnd(line))).join('\n'))
  }
  return node
}
