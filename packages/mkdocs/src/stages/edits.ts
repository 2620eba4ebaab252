import type {TextEdit} from '@pymd/site'
import {EditedText} from '@pymd/util'
import {diffArrays} from 'diff'

/** Past this many moved lines, finding those that stayed would take long. */
const maxEditLength = 1000

/** The edits that make one text of another: its lines that differ. */
export function lineEdits(before: string, after: string): TextEdit[] {
  if (before === after) return []
  const [oldLines, newLines] = [linesOf(before), linesOf(after)]
  // Lines that only one side has cannot stay, so the search does without them.
  const [olds, news] = [sharedWith(oldLines, newLines), sharedWith(newLines, oldLines)]
  const comparator = (a: Line, b: Line): boolean => a.text === b.text
  const changes = diffArrays(olds, news, {comparator, maxEditLength}) ?? []

  const edits: TextEdit[] = []
  let [oldIndex, newIndex, start, from] = [0, 0, 0, 0]
  const replaceUpTo = (end: number, to: number): void => {
    if (start < end || from < to) edits.push({start, end, text: after.slice(from, to)})
  }
  for (const {added, removed, count} of changes) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [old, kept] = [olds[oldIndex + step], news[newIndex + step]] as [Line, Line]
      replaceUpTo(old.start, kept.start)
      start = old.start + old.text.length
      from = kept.start + kept.text.length
    }
    if (!added) oldIndex += count
    if (!removed) newIndex += count
  }
  replaceUpTo(before.length, after.length)
  return edits
}

interface Line {
  text: string
  start: number
}

function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/[^\n]*\n|[^\n]+/g), ({0: text, index}) => ({text, start: index}))
}

/** Blank lines are left out too, as they would match anywhere. */
function sharedWith(lines: Line[], others: Line[]): Line[] {
  const texts = new Set(others.map(({text}) => text))
  return lines.filter(({text}) => text !== '\n' && texts.has(text))
}

/** One list of edits for two: `second` edits what `first` has made of the original. */
export function joinEdits(
  original: string,
  first: readonly TextEdit[],
  second: readonly TextEdit[]
): TextEdit[] {
  const between = new EditedText(original, first)
  const {text} = new EditedText(between.text, second)
  const growth = ({start, end, text}: TextEdit): number => text.length - (end - start)
  const parts = [
    ...between.ranges.map((range, at) => ({...range, old: growth(first[at] as TextEdit), new: 0})),
    ...second.map((edit) => ({start: edit.start, end: edit.end, old: 0, new: growth(edit)}))
  ].sort((a, b) => a.start - b.start || a.end - b.end)

  const groups: typeof parts = []
  for (const part of parts) {
    const last = groups.at(-1)
    if (last && part.start < last.end) {
      last.end = Math.max(last.end, part.end)
      last.old += part.old
      last.new += part.new
    } else groups.push(part)
  }

  let [oldShift, newShift] = [0, 0]
  return groups.map((group) => {
    const [start, from] = [group.start - oldShift, group.start + newShift]
    oldShift += group.old
    newShift += group.new
    return {start, end: group.end - oldShift, text: text.slice(from, group.end + newShift)}
  })
}

/** A plugin's edits in order. It throws if they are none, or do not fit the text. */
export function checkedEdits(result: unknown, text: string): TextEdit[] {
  if (typeof result === 'string') return lineEdits(text, result)
  if (!Array.isArray(result)) throw new TypeError('it must give a text, a list of edits or nothing')
  const edits = (result as TextEdit[]).toSorted((a, b) => a.start - b.start || a.end - b.end)
  let from = 0
  for (const {start, end, text: replacement} of edits) {
    if (!(from <= start && start <= end && end <= text.length) || typeof replacement !== 'string') {
      throw new RangeError(
        `its edit from ${start} to ${end} overlaps another, is outside the text or has no \`text\``
      )
    }
    from = end
  }
  return edits
}
