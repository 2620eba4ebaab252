import type {InlineCode} from 'mdast'
import {BacktickRuns} from '../grammar/backticks.js'
import {inlinePriority} from '../plugin/priorities.js'
import {isEscaped, islandMarker} from './lines.js'
import type {InlineRule, InlineScan} from './rules.js'

declare module 'mdast' {
  interface InlineCodeData {
    /** The texts and the fences of a span that runs across some. `value` has their source. */
    parts?: Array<PhrasingContent | string> | undefined
  }
}

/**
 * A run of backticks closes at the next run of its size or, failing that, of a smaller size.
 * `build` gets all that stands between the two.
 */
export function codeSpanRule(build: (content: string) => InlineCode): InlineRule {
  return {
    name: 'backtick',
    priority: inlinePriority.code,
    marker: '`',
    run(scan) {
      const {text} = scan
      const runs = new BacktickRuns(text)
      for (let index = runs.next(0); index !== -1; ) {
        const start = isEscaped(text, index) ? index + 1 : index
        let done = runs.endOf(index)

        for (let size = done - start; size > 0; size--) {
          const close = runs.after(index, size)
          if (close === undefined) continue
          done = close + size
          scan.claim(start, done, () => codeSpan(scan, start + size, close))
          break
        }
        index = runs.next(done)
      }
    }
  }

  function codeSpan(scan: InlineScan, start: number, end: number): InlineCode {
    const node = build(scan.source(start, end))
    const text = scan.text.slice(start, end)
    if (!text.includes(islandMarker)) return node

    let at = start
    const parts = text.split(islandMarker).flatMap((part, index) => {
      const islands = index === 0 ? [] : scan.children(at - 1, at)
      at += part.length + 1
      return [...islands, part]
    })
    const hasFence = parts.some((part) => typeof part !== 'string' && 'lang' in part)
    return hasFence ? {...node, data: {...node.data, parts}} : node
  }
}
