// Preprocessors return bare lines, so what they changed has to be worked out. A true diff takes
// quadratic time when many lines are dropped; this does not.
import {type Edit, floorIndex} from '@pymd/util'
import type {Source} from './positions.js'

/** The edits that make `after` of `before`. */
export function lineEdits(before: Source, after: Source): Edit[] {
  const edits: Edit[] = []
  let [start, from] = [0, 0]

  /** What lies before these offsets is one edit, less its unchanged start and end. */
  function advance(end: number, to: number): void {
    const [old, text] = [before.text.slice(start, end), after.text.slice(from, to)]
    const shorter = Math.min(old.length, text.length)
    let [head, tail] = [0, 0]
    while (head < shorter && old[head] === text[head]) head++
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++
    if (old !== text) {
      edits.push({start: start + head, end: end - tail, text: text.slice(head, text.length - tail)})
    }
    start = end
    from = to
  }

  for (const [index, origin] of pairLines(before.lines, after.lines).entries()) {
    if (origin === undefined) continue
    advance(before.starts[origin] as number, after.starts[index] as number)
    const [old, line] = [before.lines[origin], after.lines[index]] as [string, string]
    advance(start + old.length, from + line.length)
  }
  advance(before.text.length, after.text.length)
  return edits
}

/** For each new line, the index of the old line that it is or that it replaces. They rise. */
function pairLines(old: string[], lines: string[]): Array<number | undefined> {
  const oldPlaces = placesOf(old)
  const newPlaces = placesOf(lines)
  const origins = longestRise(
    lines.map((line) =>
      line && oldPlaces.get(line)?.length === 1 && newPlaces.get(line)?.length === 1
        ? oldPlaces.get(line)?.[0]
        : undefined
    )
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

/** Keep as many of the numbers as are in order. The lines of the others were moved. */
function longestRise(numbers: Array<number | undefined>): Array<number | undefined> {
  /** For each length, the least number that ends a rise of it. */
  const ends: number[] = []
  const lengths = numbers.map((number) => {
    if (number === undefined) return 0
    const length = floorIndex(ends, number) + 1
    ends[length] = number
    return length + 1
  })
  const kept = numbers.map((): number | undefined => undefined)
  for (let index = numbers.length - 1, wanted = ends.length; wanted > 0; index--) {
    if (lengths[index] !== wanted) continue
    kept[index] = numbers[index]
    wanted--
  }
  return kept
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
