import type {Piece} from './expression.js'

interface Group {
  open: Piece
  parts: Part[]
  close: Piece
  width: number
}

type Part = Piece | Group

const indentSize = 4

/** Break code that is wider than `limit` at its brackets and commas, in Black's style. */
export function wrap(pieces: Piece[], limit: number, isSignature: boolean): Piece[] {
  const result: Piece[] = []
  layOut(nest(pieces), 0, '', isSignature)
  return result

  function layOut(parts: Part[], indent: number, end: string, isDefinition = false): void {
    const isFull = (part: Part): boolean => isGroup(part) && part.parts.length > 0
    const parameters = isDefinition
      ? parts.findIndex((part) => isFull(part) && (part as Group).open.text === '(')
      : -1
    const at = parameters === -1 ? parts.findLastIndex(isFull) : parameters
    if (at === -1 || indent + widthOf(parts) + end.length <= limit) {
      write([...parts, {text: end}])
      return
    }

    const {open, parts: inside, close} = parts[at] as Group
    const inner = indent + indentSize
    const items = splitAtCommas(inside)
    // Arguments may share a line, but the items of a list or a dictionary get one each.
    const before = parts[at - 1]
    const isCall = before && (isGroup(before) || /\w$/.test(before.text))
    const lines = isCall && inner + widthOf(inside) <= limit ? [inside] : items
    const hasCommas = lines.length > 1 || (at === parameters && items.length === 1)
    write([...parts.slice(0, at), open])
    for (const line of lines) {
      breakLine(inner)
      layOut(line, inner, hasCommas ? ',' : '')
    }
    breakLine(indent)
    layOut([close, ...parts.slice(at + 1)], indent, end)
  }

  function breakLine(indent: number): void {
    result.push({text: `\n${' '.repeat(indent)}`})
  }

  function write(parts: Part[]): void {
    for (const part of parts) {
      if (isGroup(part)) write([part.open, ...part.parts, part.close])
      else result.push(part)
    }
  }
}

function nest(pieces: Piece[]): Part[] {
  const parts: Part[] = []
  const starts: number[] = []
  for (const piece of pieces) {
    const start = isMark(piece, /^[)\]}]$/) ? starts.pop() : undefined
    if (start === undefined) {
      if (isMark(piece, /^[([{]$/)) starts.push(parts.length)
      parts.push(piece)
    } else {
      const [open, ...inside] = parts.splice(start)
      parts.push({open: open as Piece, parts: inside, close: piece, width: widthOf(inside) + 2})
    }
  }
  return parts
}

function splitAtCommas(parts: Part[]): Part[][] {
  const items: Part[][] = [[]]
  let isInLambda = false
  for (const part of parts) {
    if (isMark(part, isInLambda ? /^: $/ : /^lambda/)) isInLambda = !isInLambda
    if (!isInLambda && isMark(part, /^, $/)) items.push([])
    else items.at(-1)?.push(part)
  }
  return items
}

function isMark(part: Part, pattern: RegExp): boolean {
  return !isGroup(part) && !part.isQuoted && pattern.test(part.text)
}

function isGroup(part: Part): part is Group {
  return 'parts' in part
}

function widthOf(parts: Part[]): number {
  return parts.reduce((width, part) => width + (isGroup(part) ? part.width : part.text.length), 0)
}
