import {Finder, matchAt} from '@pymd/util'
import type {Emphasis, PhrasingContent, Strong} from 'mdast'
import {
  asteriskForms,
  type Form,
  legacyUnderscoreForms,
  type Run,
  smartUnderscoreForms
} from './emphasis-forms.js'
import {type CoreInlineRule, patternRule, type Scan} from './scan.js'

type Marker = '*' | '_'

declare module 'mdast' {
  interface EmphasisData {
    /** What nests in what depends on the markers, so they are kept for serializing. */
    marker?: Marker
  }
  interface StrongData {
    marker?: Marker
  }
}

interface Match {
  formIndex: number
  start: number
  /** Where the first closing run starts, and the second. */
  closers: [first: number, second?: number]
  end: number
  /** A match right after the opening marker, which was made before this one. */
  inner?: Match
}

export function emphasisRules(smart: boolean): CoreInlineRule[] {
  const loneMarkers = (marker: Marker): CoreInlineRule =>
    patternRule(
      {name: 'not_strong', priority: 70, marker},
      new RegExp(`(?<!\\S)[${marker}]{1,3}(?!\\S)`, 'g'),
      (scan, start, end) => scan.text.slice(start, end)
    )

  return [
    loneMarkers('*'),
    loneMarkers('_'),
    emphasis('em_strong', 60, '*', asteriskForms),
    emphasis('em_strong2', 50, '_', smart ? smartUnderscoreForms : legacyUnderscoreForms)
  ]
}

function emphasis(name: string, priority: number, marker: Marker, forms: Form[]): CoreInlineRule {
  return {name, priority, marker, run}

  function run(scan: Scan): void {
    const {text} = scan
    let done = 0
    for (const match of matchesIn(text, 0)) {
      // In `**a* b*` the first marker opens nothing, until `*a*` is out of its way.
      while (
        forms !== smartUnderscoreForms &&
        match.start > done &&
        text[match.start - 1] === marker
      ) {
        const close = text.indexOf(marker, match.end)
        if (close === -1) break
        const inner = {...match}
        Object.assign(match, {
          formIndex: forms.length - 1,
          start: inner.start - 1,
          closers: [close],
          end: close + 1,
          inner
        })
      }
      scan.claim(match.start, match.end, () => build(scan, match, 0, !scan.phrasing.isNested))
      done = match.end
    }
  }

  /** The matches of the forms from `firstForm` on. The next search starts at a match's `end`. */
  function* matchesIn(text: string, firstForm: number): Generator<Match> {
    const finders = new Map<Run, Finder>()
    let lastEnd = -1
    const find = (closer: Run, from: number): number => {
      if (!finders.has(closer)) finders.set(closer, new Finder(text, closer.pattern))
      return (finders.get(closer) as Finder).next(from)
    }

    function matchForm(formIndex: number, start: number): Match | undefined {
      const {open, first, second, shape, isStrict} = forms[formIndex] as Form
      // Right after a match of the pass, the marker before this one is out of the way.
      const opens =
        start === lastEnd && firstForm === 0
          ? matchAt(open.pattern, text.slice(start, start + open.size + 1), 0)
          : matchAt(open.pattern, text, start)
      if (!opens) return undefined
      const one = find(first, start + open.size + 1)
      if (one === -1 || (isStrict && one !== text.indexOf(marker, start + open.size)))
        return undefined
      if (!second) return {formIndex, start, closers: [one], end: one + first.size}
      const two = find(second, one + first.size + (shape === 'strong(…, emphasis)' ? 1 : 0))
      return two === -1
        ? undefined
        : {formIndex, start, closers: [one, two], end: two + second.size}
    }

    for (let start = text.indexOf(marker); start !== -1; ) {
      let match: Match | undefined
      for (let index = firstForm; index < forms.length && !match; index++) {
        match = matchForm(index, start)
      }
      if (match) {
        yield match
        lastEnd = match.end
      }
      start = text.indexOf(marker, match ? match.end : start + 1)
    }
  }

  /** `shift` is where the text that was matched starts in the scan. */
  function build(scan: Scan, match: Match, shift: number, isOutermost = false): Emphasis | Strong {
    const {shape, open, first} = forms[match.formIndex] as Form
    const start = shift + match.start + open.size
    const one = shift + match.closers[0]
    const two = shift + (match.closers[1] ?? 0)
    const end = shift + match.end
    const content = (from: number, to: number, opensOutermost = false): PhrasingContent[] =>
      contentOf(scan, from, to, match.formIndex + 1, opensOutermost)
    const node = (
      type: 'emphasis' | 'strong',
      children: PhrasingContent[],
      from: number,
      to: number
    ) => scan.place({type, children, data: {marker}}, from, to)
    const whole = (type: 'emphasis' | 'strong', children: PhrasingContent[]) =>
      node(type, children, shift + match.start, end)

    if (match.inner) {
      return whole('emphasis', [build(scan, match.inner, 0), ...content(match.inner.end, one)])
    }
    if (shape === 'emphasis' || shape === 'strong')
      return whole(shape, content(start, one, isOutermost))

    const afterFirst = one + first.size
    if (shape === 'strong(…, emphasis)') {
      const inner = node('emphasis', content(afterFirst, two), one, two + 1)
      return whole('strong', [...content(start, one, isOutermost), inner])
    }
    const isStrongOutside = shape === 'strong(emphasis, …)'
    const innerType = isStrongOutside ? 'emphasis' : 'strong'
    const inner = node(innerType, content(start, one), start - first.size, afterFirst)
    return whole(isStrongOutside ? 'strong' : 'emphasis', [inner, ...content(afterFirst, two)])
  }

  /**
   * Inside a match, the later forms go first. The reference then reads what is left with all
   * forms, except for the text that opens the outermost node.
   */
  function contentOf(
    scan: Scan,
    start: number,
    end: number,
    firstForm: number,
    opensOutermost: boolean
  ) {
    const parts: PhrasingContent[][] = []
    let from = start
    const addText = (to: number): void => {
      const isHead =
        opensOutermost && from === start && !scan.hasNode(from, scan.text.indexOf(marker, from))
      parts.push(scan.children(from, to, !isHead))
    }

    for (const match of firstForm < forms.length
      ? matchesIn(scan.text.slice(start, end), firstForm)
      : []) {
      addText(start + match.start)
      parts.push([build(scan, match, start)])
      from = start + match.end
    }
    addText(end)
    return parts.flat()
  }
}
