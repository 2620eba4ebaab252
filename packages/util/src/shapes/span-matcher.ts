import {floorIndex} from '../grammar/finder.js'
import {
  beside,
  type Delimiter,
  type SpanContent,
  type SpanForm,
  type SpanLeg
} from './span-syntax.js'

/** Made at first use, as Unicode's classes are slow to load. */
let letter: RegExp | undefined

/**
 * Matches forms in one text. Where a leg may close, and what its content cannot pass, is listed
 * once and then looked up. Searching from each opener would be quadratic.
 */
export class SpanMatcher {
  /** Where the markers are. */
  readonly markers: number[] = []
  private readonly lists = new Map<SpanContent | SpanLeg, number[]>()

  constructor(
    private readonly text: string,
    private readonly marker: string
  ) {
    for (let at = text.indexOf(marker); at !== -1; at = text.indexOf(marker, at + 1)) {
      this.markers.push(at)
    }
  }

  /** Whether a delimiter is at `index`. With `isFirst`, what precedes it does not count. */
  isAt({size, notAfter = 0, notBefore = 0}: Delimiter, index: number, isFirst = false): boolean {
    if (!this.hasMarkers(index, size)) return false
    return !this.is(notBefore, index + size) && (isFirst || !this.is(notAfter, index - 1))
  }

  /** Where each leg of a form that opens at `start` has its closing delimiter. */
  closersOf({open, legs: [first, second]}: SpanForm, start: number): number[] | undefined {
    const one = this.close(first, start + open.size, second)
    if (one === -1) return undefined
    return second ? [one, this.close(second, one + first[1].size)] : [one]
  }

  private close(leg: SpanLeg, from: number, next?: SpanLeg): number {
    const [content] = leg
    for (let size = content.orMarkers ?? 0; size > 0; size--) {
      if (this.hasMarkers(from, size) && this.closesAt(leg, from + size, next)) return from + size
    }

    const closers = this.list(leg, () => this.markers.filter((at) => this.closesAt(leg, at, next)))
    const close = firstFrom(closers, content.mayBeEmpty ? from : from + 1)
    if (close === undefined) return -1
    const stop = firstFrom(
      this.list(content, () => this.stopsOf(content)),
      from
    )
    return stop !== undefined && stop < close ? -1 : close
  }

  private closesAt([, close]: SpanLeg, index: number, next?: SpanLeg): boolean {
    return this.isAt(close, index) && (!next || this.close(next, index + close.size) !== -1)
  }

  private list(key: SpanContent | SpanLeg, make: () => number[]): number[] {
    const list = this.lists.get(key) ?? make()
    this.lists.set(key, list)
    return list
  }

  /** Where the characters are that content may not hold. */
  private stopsOf({markers, isOneWord}: SpanContent): number[] {
    const stops = markers === 'any' ? [] : this.markers.filter((at) => !this.mayHold(markers, at))
    if (!isOneWord) return stops
    for (const {index} of this.text.matchAll(/\s/g)) stops.push(index)
    return stops.sort((a, b) => a - b)
  }

  private mayHold(markers: SpanContent['markers'], at: number): boolean {
    const {text, marker} = this
    if (markers === 'afterSpace') return this.is(beside.space, at - 1)
    if (markers === 'inRuns') return text[at - 1] === marker || text[at + 1] === marker
    if (markers === 'upToTwo') return !this.hasMarkers(at - 2, 2)
    if (markers !== 'inert') return false

    // The first marker of a run answers for all of it.
    if (text[at - 1] === marker) return true
    let end = at
    while (text[end] === marker) end++
    const isWord = (index: number): boolean => text[index] === '_' || this.is(beside.letter, index)
    const isSpace = (index: number): boolean => this.is(beside.space, index)
    return (isWord(at - 1) && isWord(end)) || (isSpace(at - 1) && isSpace(end))
  }

  private hasMarkers(from: number, size: number): boolean {
    for (let at = from; at < from + size; at++) if (this.text[at] !== this.marker) return false
    return true
  }

  /** Whether the character at `index` is of one of these kinds. */
  private is(kinds: number, index: number): boolean {
    const character = this.text[index]
    if (kinds === 0 || character === undefined) return false
    if (character === this.marker) return (kinds & beside.marker) !== 0
    if (kinds & beside.space && /\s/.test(character)) return true
    if (!(kinds & beside.letter)) return false
    if (character < '\x80') return /[a-z\d]/i.test(character)

    letter ??= /^[\p{L}\p{N}]/u
    const start = /[\uDC00-\uDFFF]/.test(character) ? index - 1 : index
    return letter.test(this.text.slice(start, start + 2))
  }
}

function firstFrom(sorted: number[], from: number): number | undefined {
  return sorted[floorIndex(sorted, from - 1) + 1]
}
