/** A line and a column, both from 1. Either may be left out. */
interface Mark {
  line: number | undefined
  column: number | undefined
}

/** The lines that one range of `[ln:…]` asks for: `2`, `2-`, `4-2`, `1.3-2.5` or `.3-.5`. */
export function sliceLines(lines: string[], range: string): string[] {
  const [from, to] = range.split('-', 2).map(readMark) as [Mark, Mark?]
  const end = to ?? {line: from.line, column: undefined}
  if (from.line === undefined && end.line === undefined) {
    return lines.map((line) => sliceColumns(line, from.column ?? 1, end.column))
  }

  const [first = lines.length, last = lines.length] = [from.line, end.line]
  if (first === last) {
    const line = lines[first - 1] ?? ''
    const start = from.column ?? (end.column === undefined ? 1 : line.length)
    return [sliceColumns(line, start, end.column)]
  }

  const part = lines.slice(Math.min(first, last) - 1, Math.max(first, last))
  if (first > last) part.reverse()
  return part.map((line, index) =>
    line.slice(
      index === 0 ? (from.column ?? 1) - 1 : 0,
      index === part.length - 1 ? end.column : undefined
    )
  )
}

function readMark(text: string): Mark {
  const [line, column] = text.split('.').map((part) => Number(part) || undefined)
  return {line, column}
}

/** Columns that go backwards turn the text around. */
function sliceColumns(line: string, first: number, last = Number.POSITIVE_INFINITY): string {
  if (first <= last) return line.slice(first - 1, last)
  return [...line.slice(last - 1, first)].reverse().join('')
}
