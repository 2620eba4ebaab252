import {BacktickRuns, isEscaped} from '@pymd/util'

export type Range = [start: number, end: number]

function trimmed(text: string, from: number, to: number): Range {
  let [start, end] = [from, to]
  while (start < end && (text[start] === ' ' || text[start] === '\t')) start++
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--
  return [start, end]
}

function bordersOf(line: string): {start: number; end: number; left: boolean; right: boolean} {
  const [start, end] = trimmed(line, 0, line.length)
  return {
    start,
    end,
    left: line[start] === '|',
    right: line[end - 1] === '|' && !isEscaped(line, end - 1)
  }
}

export function hasBorder(line: string): boolean {
  const {left, right} = bordersOf(line)
  return left || right
}

/** The cells of a line. Outer pipes count as borders only if the header has one. */
export function splitRow(line: string, bordered: boolean, whole: readonly RegExp[]): Range[] {
  const borders = bordersOf(line)
  let start = borders.start + (bordered && borders.left ? 1 : 0)
  const end = Math.max(start, borders.end - (bordered && borders.right ? 1 : 0))

  const cells: Range[] = []
  for (const pipe of freePipes(line, whole)) {
    if (pipe < start || pipe >= end) continue
    cells.push(trimmed(line, start, pipe))
    start = pipe + 1
  }
  cells.push(trimmed(line, start, end))
  return cells
}

/** The pipes that are not escaped, in code, or in text that a plugin wants whole. */
function freePipes(line: string, whole: readonly RegExp[]): number[] {
  const closed = codeSpans(line)
  for (const pattern of whole) {
    for (const {index, 0: match} of line.matchAll(pattern))
      closed.push([index, index + match.length])
  }
  closed.sort((a, b) => b[0] - a[0])

  const pipes: number[] = []
  let closedUntil = 0
  for (let at = line.indexOf('|'); at !== -1; at = line.indexOf('|', at + 1)) {
    while ((closed.at(-1)?.[0] ?? at) < at) {
      closedUntil = Math.max(closedUntil, (closed.pop() as Range)[1])
    }
    if (at >= closedUntil && !isEscaped(line, at)) pipes.push(at)
  }
  return pipes
}

/** Unlike in text, only a run of the same size closes code here. */
function codeSpans(line: string): Range[] {
  const runs = new BacktickRuns(line)
  const spans: Range[] = []
  for (let start = runs.next(0); start !== -1; ) {
    const end = runs.endOf(start)
    const size = end - start - (isEscaped(line, start) ? 1 : 0)
    const close = runs.after(start, size)
    if (close !== undefined) spans.push([start, close + size])
    start = runs.next(close === undefined ? end : close + size)
  }
  return spans
}
