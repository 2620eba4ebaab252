// Preprocessors return bare strings, so where a line came from has to be worked out. A true diff
// takes quadratic time when many lines are dropped; this takes one pass.
import {floorIndex} from '@pymd/util'
import type {Source} from './positions.js'

/** Maps an offset in `rewritten` to the one in `original` that it stems from. */
export function traceOffsets(original: Source, rewritten: Source): (offset: number) => number {
  const origins = pairLines(original.lines, rewritten.lines)
  let lastEnd = 0

  const lines = rewritten.lines.map((line, index) => {
    const origin = origins[index]
    const start = origin === undefined ? lastEnd : (original.starts[origin] as number)
    const old = origin === undefined ? '' : (original.lines[origin] as string)
    lastEnd = start + old.length
    return {start, column: traceColumns(old, line)}
  })

  return (offset) => {
    const index = floorIndex(rewritten.starts, offset)
    const {start, column} = lines[index] as (typeof lines)[number]
    return start + column(offset - (rewritten.starts[index] as number))
  }
}

/** The unchanged start and end of a line keep their columns. The rest falls between them. */
function traceColumns(old: string, line: string): (column: number) => number {
  const shorter = Math.min(old.length, line.length)
  let head = 0
  let tail = 0
  while (head < shorter && old[head] === line[head]) head++
  while (head + tail < shorter && old.at(-1 - tail) === line.at(-1 - tail)) tail++

  return (column) =>
    column >= line.length - tail && (tail > 0 || column > head)
      ? column + old.length - line.length
      : Math.min(column, old.length - tail)
}

/** For each new line, the index of the old line that it is or that it replaces. */
function pairLines(old: string[], lines: string[]): Array<number | undefined> {
  const oldPlaces = placesOf(old)
  const newPlaces = placesOf(lines)
  const origins: Array<number | undefined> = lines.map((line) =>
    line && oldPlaces.get(line)?.length === 1 && newPlaces.get(line)?.length === 1
      ? oldPlaces.get(line)?.[0]
      : undefined
  )

  /** Pair the lines that are left, in order, each between the origins of its neighbours. */
  function fill(find: (line: string, after: number) => number | undefined): void {
    const limits: number[] = new Array(lines.length)
    for (let index = lines.length - 1, limit = old.length; index >= 0; index--) {
      limit = origins[index] ?? limit
      limits[index] = limit
    }

    let after = -1
    for (const [index, line] of lines.entries()) {
      const found = origins[index] === undefined && line ? find(line, after) : undefined
      if (found !== undefined && found < (limits[index] as number)) origins[index] = found
      after = origins[index] ?? after
    }
  }

  const firstAfter = (places: number[], after: number): number | undefined =>
    places[floorIndex(places, after) + 1]

  fill((line, after) => firstAfter(oldPlaces.get(line) ?? [], after))
  const used = new Set(origins)
  const spare = [...old.keys()].filter((index) => old[index] && !used.has(index))
  fill((_, after) => firstAfter(spare, after))
  return origins
}

function placesOf(lines: string[]): Map<string, number[]> {
  const places = new Map<string, number[]>()
  for (const [index, line] of lines.entries()) {
    const known = places.get(line)
    if (known) known.push(index)
    else places.set(line, [index])
  }
  return places
}
