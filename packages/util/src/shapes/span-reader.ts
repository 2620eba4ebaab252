import {SpanMatcher} from './span-matcher.js'
import type {SpanForm, SpanSyntax} from './span-syntax.js'

/** Text inside a span, which other rules have yet to read. */
export interface SpanStretch {
  start: number
  end: number
}

/** A node. It starts and ends with `size` markers. */
export interface FoundSpan extends SpanStretch {
  size: 1 | 2
  content: Array<FoundSpan | SpanStretch>
}

export interface SpanPass {
  spans: FoundSpan[]
  /** Whether the text needs another pass, with these spans masked. */
  repeats: boolean
}

/**
 * The reference starts over after each match, so in `**a* b*` the first marker opens a span once
 * `*a*` is out of its way. To stay linear, we do that only so often in one text, and less
 * often in one that is full of markers.
 */
const maxRestarts = 16
const maxRereadMarkers = 1000

/** Find spans from left to right. `pass` counts the earlier passes over this text. */
export function readSpans(text: string, syntax: SpanSyntax, pass: number): SpanPass {
  const matcher = new SpanMatcher(text, syntax.marker)
  const spans: FoundSpan[] = []
  let done = 0
  let hasUnclosed = false
  const mayRestart = pass < maxRestarts && pass * matcher.markers.length < maxRereadMarkers

  for (const start of matcher.markers) {
    if (start < done) continue
    let opens = false
    let span: FoundSpan | undefined
    for (let index = 0; index < syntax.forms.length && !span; index++) {
      const form = syntax.forms[index] as SpanForm
      if (!matcher.isAt(form.open, start, start === done)) continue
      opens = true
      const closers = matcher.closersOf(form, start)
      if (closers) span = toSpan(text, syntax, index, [start, ...closers])
    }
    if (!span) {
      hasUnclosed ||= opens
      continue
    }

    // A marker right before this span may open one, once this one is masked.
    hasUnclosed ||= start > done && text[start - 1] === syntax.marker
    spans.push(span)
    done = span.end
    if (hasUnclosed && mayRestart) return {spans, repeats: true}
  }
  return {spans, repeats: false}
}

/** `places` are where the form's delimiters start. */
function toSpan(text: string, syntax: SpanSyntax, formIndex: number, places: number[]): FoundSpan {
  const {open, legs, holdsAllForms} = syntax.forms[formIndex] as SpanForm
  const [start, one, two] = places as [number, number, number?]
  const read = (from: number, to: number): FoundSpan['content'] =>
    readContent(text, syntax, holdsAllForms ? 0 : formIndex + 1, from, to)
  const span = (size: number, from: number, to: number, content: FoundSpan['content']) =>
    ({size, start: from, end: to, content}) as FoundSpan

  const middle = legs[0][1].size
  const head = read(start + open.size, one)
  if (two === undefined) {
    const end = one + middle
    // `**a**`, or `***a***`.
    if (open.size < 3) return span(open.size, start, end, head)
    return span(2, start, end, [span(1, start + 2, end - 2, head)])
  }

  const tail = read(one + middle, two)
  // `**a *b***`, or `***a* b**`.
  if (open.size < 3) {
    return span(open.size, start, two + 3, [...head, span(middle, one, two + middle, tail)])
  }
  const outer = 3 - middle
  return span(outer, start, two + outer, [span(middle, start + outer, one + middle, head), ...tail])
}

/** Cut the content of a span into the spans of the forms from `firstForm` on, and the rest. */
function readContent(
  text: string,
  syntax: SpanSyntax,
  firstForm: number,
  start: number,
  end: number
): FoundSpan['content'] {
  const {forms, marker} = syntax
  const slice = text.slice(start, end)
  if (firstForm === forms.length || !slice.includes(marker))
    return start < end ? [{start, end}] : []

  const matcher = new SpanMatcher(slice, marker)
  const content: FoundSpan['content'] = []
  let done = start
  let lastForm = forms.length

  /** Add the span that opens at `at`, if there is one among the forms from `first` on. */
  const take = (at: number, first: number): boolean => {
    for (let index = first; index < forms.length; index++) {
      const form = forms[index] as SpanForm
      const closers = matcher.isAt(form.open, at) && matcher.closersOf(form, at)
      if (!closers) continue
      const places = [at, ...closers].map((place) => start + place)
      const span = toSpan(text, syntax, index, places)
      if (done < span.start) content.push({start: done, end: span.start})
      content.push(span)
      done = span.end
      lastForm = index
      return true
    }
    return false
  }

  for (const at of matcher.markers) {
    if (start + at < done) continue
    // Right after a match, the reference first tries the forms that follow that one.
    if (start + at > done || !take(at, lastForm + 1)) take(at, firstForm)
  }
  if (done < end) content.push({start: done, end})
  return content
}
