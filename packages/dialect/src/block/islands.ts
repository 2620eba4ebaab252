import {floorIndex, type Island, islandMarker, type Line, lineEnd, sliceLine} from '@pymd/util'
import {readForeignFlow, startsForeignFlow} from '../foreign/flow.js'
import {Fences, startsFence} from './code-fenced.js'
import type {IslandIndex, Parser} from './contract.js'

export class Islands implements IslandIndex {
  private readonly found: Array<Island & {isFence: boolean}> = []
  private readonly starts: number[] = []
  private readonly fences: Fences
  /** The fences that a plugin found, by their start. With these, we look for none ourselves. */
  private placeholders: Map<number, Island> | undefined

  constructor(private readonly parser: Parser) {
    this.fences = new Fences(parser)
  }

  read(line: Line, interrupts: boolean): Island | undefined {
    const {parser} = this
    const fence = startsFence(line) && this.readFence(line)
    if (fence) return fence
    if (!startsForeignFlow(parser.grammar, line)) return undefined
    return readForeignFlow(parser, line, interrupts)
  }

  find(from: number): void {
    const {text} = this.parser
    const placeholders = this.findPlaceholders(from)
    let next = 0
    let interrupts = false
    for (let start = from; start < text.length; ) {
      const line = {text: text.slice(start, endOfLine(text, start)), start}
      // A foreign construct may have taken some.
      while ((placeholders[next]?.start ?? start) < start) next++
      const upcoming = placeholders[next]
      const placeholder = upcoming && upcoming.start < lineEnd(line) ? upcoming : undefined
      const island: Island | undefined =
        placeholder ?? (line.text ? this.read(line, interrupts) : undefined)
      if (island) {
        this.found.push({...island, isFence: island === placeholder || startsFence(line)})
        this.starts.push(island.start)
      }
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
    const end = this.found[floorIndex(this.starts, offset)]?.end
    return end !== undefined && offset < end ? end : undefined
  }

  *between(start: number, end: number): Generator<Island & {isFence: boolean}> {
    for (let index = floorIndex(this.starts, start - 1) + 1; ; index++) {
      const island = this.found[index]
      if (!island || island.start >= end) return
      yield island
    }
  }

  linesBetween(start: number, end: number, lines: Line[] = []): Line[] {
    let from = start
    const addText = (to: number): void => {
      for (const text of this.parser.text.slice(from, to).split('\n')) {
        lines.push({text, start: from})
        from += text.length + 1
      }
    }

    for (const island of this.between(start, end)) {
      addText(island.start)
      if (island.inline) {
        const prefix = lines.pop() as Line
        lines.push({text: prefix.text + islandMarker, start: prefix.start, island})
        from = island.end + 1
      } else {
        lines.push({text: islandMarker, start: island.start, island}, {text: '', start: island.end})
        from = island.end
      }
    }
    if (from <= end || !lines.at(-1)?.island?.inline) addText(end)
    return lines
  }

  private readFence(line: Line): Island | undefined {
    if (this.placeholders) return this.placeholders.get(line.start)
    return this.parser.grammar.settings.code ? this.fences.read(line) : undefined
  }

  private findPlaceholders(from: number): Island[] {
    const {parser} = this
    const {ruleSets} = parser.grammar
    const islands = ruleSets
      .find((set) => set.fences)
      ?.fences?.({
        parser,
        from,
        hasRules: (name) => ruleSets.some((set) => set.name === name),
        asTyped: (line, indent) => parser.source.typedLine(line, indent)
      })
    if (islands) this.placeholders = new Map(islands.map((island) => [island.start, island]))
    return islands ?? []
  }
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end === -1 ? text.length : end
}
