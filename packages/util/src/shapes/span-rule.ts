import type {PhrasingContent} from 'mdast'
import type {PhrasingScan} from '../dialect/phrasing-scan.js'
import type {InlineRule} from '../dialect/rules.js'
import {matchAt} from '../grammar/finder.js'
import {inlinePriority} from '../plugin/priorities.js'
import {type FoundSpan, readSpans} from './span-reader.js'
import {createSpanNode, loneRuns, type SpanSyntax} from './span-syntax.js'

/** The dialect's rules for a span syntax. */
export function spanRules(syntax: SpanSyntax): InlineRule[] {
  const {name, priority, marker} = syntax
  const lone = loneRuns(syntax)
  return [
    {
      name: syntax.lone?.name ?? `not_${name}`,
      priority: inlinePriority.loneMarker,
      marker,
      run: claimLoneRuns
    },
    {name, priority, marker, run: claimSpans}
  ]

  function claimLoneRuns(scan: PhrasingScan): void {
    const {text} = scan
    for (let match = matchAt(lone, text, 0); match; match = lone.exec(text)) {
      const [run] = match
      scan.claim(match.index, lone.lastIndex, () => run)
    }
  }

  function claimSpans(scan: PhrasingScan): void {
    const {spans, repeats} = readSpans(scan.text, syntax, scan.pass)
    for (const span of spans) {
      scan.claim(span.start, span.end, () => build(scan, span, !scan.isNested))
    }
    if (repeats) scan.repeat()
  }

  /** The reference reads all text in a span once more, except what opens the outermost one. */
  function build(scan: PhrasingScan, span: FoundSpan, isOutermost: boolean): PhrasingContent {
    const children = span.content.flatMap((part, index) => {
      const {start, end} = part
      if ('size' in part) return scan.place(build(scan, part, false), start, end)
      const isHead =
        isOutermost && index === 0 && !scan.hasNode(start, scan.text.indexOf(marker, start))
      return scan.children(start, end, !isHead)
    })
    return createSpanNode(syntax, span.size, children)
  }
}
