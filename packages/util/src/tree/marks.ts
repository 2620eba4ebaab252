// What a text node knows about places in its value. Other plugins edit values and know nothing of
// this, so read it through `marksOf`, never from `data`.
import type {Text} from 'mdast'

/** A range of a value, and what the author typed for it: `&nbsp;`, or `--` for a dash. */
export type Typed = [start: number, end: number, source: string]

declare module 'mdast' {
  interface TextData {
    /** Sorted indices in `value` of what was written as an escape or a character reference. */
    literal?: number[]
    /** The ranges of `value` that were typed as something else, in order. */
    typed?: Typed[]
    /** How `value` started when `literal` and `typed` were recorded. */
    marked?: string
  }
}

export interface Marks {
  literal: readonly number[]
  typed: readonly Typed[]
}

const noMarks: Marks = {literal: [], typed: []}

/** The marks of a text, at the places that they have in its value now. */
export function marksOf({value, data}: Text): Marks {
  if (!data) return noMarks
  const {literal = [], typed = [], marked = ''} = data
  if (value.startsWith(marked)) return {literal, typed}

  const moved = follow(marked, value)
  return {
    literal: literal.flatMap((index) => moved(index) ?? []).sort((a, b) => a - b),
    typed: typed
      .flatMap(([start, end, source]): Typed[] => {
        const to = moved(start)
        const isWhole = to !== undefined && value.startsWith(marked.slice(start, end), to)
        return isWhole ? [[to, to + end - start, source]] : []
      })
      .sort((a, b) => a[0] - b[0])
  }
}

/**
 * Where the characters of `before` are after an edit: the third `*` is still the third, counted
 * from the end if some are gone. So a mark never lands on another character than its own.
 */
function follow(before: string, after: string): (index: number) => number | undefined {
  const shift = after.indexOf(before)
  if (shift !== -1) return (index) => index + shift

  const [old, now] = [placesOf(before), placesOf(after)]
  const moved = new Map<number, number | undefined>()
  for (const [character, places] of old) {
    const targets = now.get(character) ?? []
    const lost = Math.max(0, places.length - targets.length)
    for (const [nth, index] of places.entries()) moved.set(index, targets[nth - lost])
  }
  return (index) => moved.get(index)
}

function placesOf(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>()
  for (let index = 0; index < text.length; index++) {
    const known = places.get(text.charAt(index))
    if (known) known.push(index)
    else places.set(text.charAt(index), [index])
  }
  return places
}

/**
 * Get a function that appends ranges of a text, with their marks, to texts that are being built.
 * The ranges must come from left to right.
 */
export function textCopier(node: Text): (target: Text, from: number, to: number) => void {
  const {value} = node
  const {literal, typed} = marksOf(node)
  let nextLiteral = 0
  let nextTyped = 0

  return (target, from, to) => {
    const shift = target.value.length - from
    target.value += value.slice(from, to)
    const dataOf = (): NonNullable<Text['data']> => {
      target.data ??= {}
      return Object.assign(target.data, {marked: target.value})
    }

    for (; (literal[nextLiteral] ?? to) < to; nextLiteral++) {
      const index = literal[nextLiteral] as number
      if (index < from) continue
      const data = dataOf()
      data.literal ??= []
      data.literal.push(index + shift)
    }
    for (; (typed[nextTyped]?.[0] ?? to) < to; nextTyped++) {
      const [start, end, source] = typed[nextTyped] as Typed
      if (start < from || end > to) continue
      const data = dataOf()
      data.typed ??= []
      data.typed.push([start + shift, end + shift, source])
    }
  }
}
