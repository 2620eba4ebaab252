import {floorIndex, type Island, islandMarker, type Line} from '@pymd/util'
import {readForeignFlow, startsForeignFlow} from '../foreign/flow.js'
import {Fences, startsFence} from './code-fenced.js'
import type {IslandIndex, Parser} from './contract.js'

export class Islands implements IslandIndex {
  private readonly found: Array<Island & {isFence: boolean}> = []
  private readonly starts: number[] = []
  private readonly fences: Fences

  constructor(private readonly parser: Parser) {
    this.fences = new Fences(parser)
  }

  read(line: Line, interrupts: boolean): Island | undefined {
    const {parser} = this
    const fence = parser.grammar.settings.code && startsFence(line) && this.fences.read(line)
    if (fence) return fence
    if (!startsForeignFlow(parser.grammar, line)) return undefined
    return readForeignFlow(parser, line, interrupts)
  }

  find(from: number): void {
    const {text} = this.parser
    let interrupts = false
    for (let start = from; start < text.length; ) {
      const line = {text: text.slice(start, endOfLine(text, start)), start}
      const island: Island | undefined = line.text ? this.read(line, interrupts) : undefined
      if (island) {
        this.found.push({...island, isFence: startsFence(line)})
        this.starts.push(start)
      }
      interrupts = !island && line.text !== ''
      start = endOfLine(text, island?.end ?? start) + 1
    }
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
      lines.push({text: islandMarker, start: island.start, island}, {text: '', start: island.end})
      from = island.end
    }
    addText(end)
    return lines
  }
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end === -1 ? text.length : end
}
