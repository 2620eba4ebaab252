import {floorIndex, isEscaped} from '@pymd/util'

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
export function splitRow(line: string, bordered: boolean): Range[] {
  const borders = bordersOf(line)
  let start = borders.start + (bordered && borders.left ? 1 : 0)
  const end = Math.max(start, borders.end - (bordered && borders.right ? 1 : 0))

  const cells: Range[] = []
  for (const pipe of pipesOutsideCode(line)) {
    if (pipe < start || pipe >= end) continue
    cells.push(trimmed(line, start, pipe))
    start = pipe + 1
  }
  cells.push(trimmed(line, start, end))
  return cells
}

function pipesOutsideCode(line: string): number[] {
  const marks = [...line.matchAll(/\\[\\|]|(\\?)(`+)|\|/g)]
  const runsBySize: number[][] = []
  for (const {index, 2: run} of marks) {
    if (!run) continue
    runsBySize[run.length] ??= []
    runsBySize[run.length]?.push(index)
  }

  const pipes: number[] = []
  let codeEnd = -1
  for (const {index, 0: mark, 1: backslash = '', 2: run} of marks) {
    if (index <= codeEnd) continue
    if (mark === '|') pipes.push(index)
    const closers = run ? runsBySize[run.length - backslash.length] : undefined
    if (closers) codeEnd = closers[floorIndex(closers, index) + 1] ?? codeEnd
  }
  return pipes
}
