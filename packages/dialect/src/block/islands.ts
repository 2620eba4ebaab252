import {
  countSpaces,
  endOfLine,
  floorIndex,
  type Island,
  islandMarker,
  type Line,
  type LineTest,
  lineEnd,
  sliceLine
} from '@pymd/util'
import {readForeignFlow, startsForeignFlow} from '../foreign/flow.js'
import {Fences, startsFence} from './code-fenced.js'
import type {FoundIsland, IslandIndex, Parser} from './contract.js'

export class Islands implements IslandIndex {
  private readonly found: FoundIsland[] = []
  private readonly starts: number[] = []
  private readonly fences: Fences
  /** The fences that a plugin found, by their start. With these, we look for none ourselves. */
  private placeholders: Map<number, Island> | undefined

  constructor(private readonly parser: Parser) {
    this.fences = new Fences(parser)
  }

  readonly readNested: LineTest<Island> = (line, index) => {
    const {states, text} = this.parser
    // Those at the top level were found beforehand.
    const isNested = states.length > 0 || (line.start > 0 && text[line.start - 1] !== '\n')
    return isNested && this.read(line, index > 0)
  }

  // The text of a tight item keeps its indentation, so a fence under it is still indented.
  readonly readIndented: LineTest<Island> = (line, index) => {
    const size = countSpaces(line.text)
    if (size === 0) return undefined
    const {grammar, states, tabLength} = this.parser
    const rest = sliceLine(line, size)
    // A plugin's fences are placeholders by now, except in the content of a foreign construct.
    const isOwnFence = !grammar.added.fences && grammar.settings.code && startsFence(rest)
    const inItem = states.length > 0 && size % tabLength === 0
    return (inItem || (size < tabLength && !isOwnFence)) && this.read(rest, index > 0)
  }

  find(from: number): void {
    const {grammar, text} = this.parser
    const placeholders = this.findPlaceholders(from)
    if (!grammar.hasForeign('flow')) {
      if (this.placeholders) for (const island of placeholders) this.add(island, true)
      else this.findFences(from)
      return
    }

    let next = 0
    let interrupts = false
    for (let start = from; start < text.length; ) {
      const line = lineAt(text, start)
      // A foreign construct may have taken some.
      while ((placeholders[next]?.start ?? start) < start) next++
      const upcoming = placeholders[next]
      const placeholder = upcoming && upcoming.start < lineEnd(line) ? upcoming : undefined
      const island: Island | undefined =
        placeholder ?? (line.text ? this.read(line, interrupts) : undefined)
      if (island) this.add(island, island === placeholder || startsFence(line))
      interrupts = !island && line.text !== ''
      start = endOfLine(text, island?.end ?? start) + 1
    }
  }

  revert(line: Line): Line[] {
    const {text, readAhead} = this.parser
    if (line.island) this.placeholders?.delete(line.island.start)

    // Each line loses as much as containers took from the first.
    const indent = readAhead.prefixOf(line).length
    let start = line.start - indent
    return text
      .slice(start, lineEnd(line))
      .split('\n')
      .map((whole) => {
        const rest = sliceLine({text: whole, start}, Math.min(indent, whole.length))
        start += whole.length + 1
        return rest
      })
  }

  endAt(offset: number): number | undefined {
    const end = this.found[floorIndex(this.starts, offset)]?.island.end
    return end !== undefined && offset < end ? end : undefined
  }

  between(start: number, end: number): FoundIsland[] {
    const {found, starts} = this
    return found.slice(floorIndex(starts, start - 1) + 1, floorIndex(starts, end - 1) + 1)
  }

  linesBetween(start: number, end: number, lines: Line[] = []): Line[] {
    const {text} = this.parser
    let from = start
    for (const {island} of this.between(start, end)) {
      addLines(lines, text, from, island.start)
      if (island.inline) {
        const prefix = lines.pop() as Line
        lines.push({text: prefix.text + islandMarker, start: prefix.start, island})
        from = island.end + 1
      } else {
        lines.push({text: islandMarker, start: island.start, island}, lineOf('', island.end))
        from = island.end
      }
    }
    if (from <= end || !lines.at(-1)?.island?.inline) addLines(lines, text, from, end)
    return lines
  }

  private add(island: Island, isFence: boolean): void {
    this.found.push({island, isFence})
    this.starts.push(island.start)
  }

  /** Without other people's constructs, only the lines that start a fence need a look. */
  private findFences(from: number): void {
    const {text} = this.parser
    for (let start = from; start < text.length; ) {
      const first = text[start]
      const island = (first === '`' || first === '~') && this.readFence(lineAt(text, start))
      if (island) this.add(island, true)
      start = endOfLine(text, island ? island.end : start) + 1
    }
  }

  private read(line: Line, interrupts: boolean): Island | undefined {
    const {parser} = this
    const fence = startsFence(line) && this.readFence(line)
    if (fence) return fence
    if (!startsForeignFlow(parser.grammar, line)) return undefined
    return readForeignFlow(parser, line, interrupts)
  }

  private readFence(line: Line): Island | undefined {
    if (this.placeholders) return this.placeholders.get(line.start)
    return this.parser.grammar.settings.code ? this.fences.read(line) : undefined
  }

  private findPlaceholders(from: number): Island[] {
    const {parser} = this
    const {added, ruleSets} = parser.grammar
    const islands = added.fences?.({
      parser,
      from,
      hasRules: (name) => ruleSets.some((set) => set.name === name),
      isAsTyped: parser.source.isAsTyped,
      asTyped: (line, indent) => parser.source.typedLine(line, indent)
    })
    if (islands) this.placeholders = new Map(islands.map((island) => [island.start, island]))
    return islands ?? []
  }
}

/** All lines have the same fields, which keeps the code that reads them quick. */
function lineOf(text: string, start: number): Line {
  return {text, start, island: undefined}
}

function lineAt(text: string, start: number): Line {
  return lineOf(text.slice(start, endOfLine(text, start)), start)
}

function addLines(lines: Line[], text: string, from: number, to: number): void {
  const part = text.slice(from, to)
  for (let start = 0; start <= part.length; ) {
    const end = endOfLine(part, start)
    lines.push(lineOf(part.slice(start, end), from + start))
    start = end + 1
  }
}
