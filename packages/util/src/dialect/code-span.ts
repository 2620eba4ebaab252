import type {InlineCode} from 'mdast'
import {BacktickRuns} from '../grammar/backticks.js'
import {isEscaped} from './lines.js'
import type {InlineRule} from './rules.js'

/**
 * A run of backticks closes at the next run of its size or, failing that, of a smaller size.
 * `build` gets all that stands between the two.
 */
export function codeSpanRule(build: (content: string) => InlineCode): InlineRule {
  return {
    name: 'backtick',
    priority: 190,
    marker: '`',
    run(scan) {
      const {text} = scan
      const runs = new BacktickRuns(text)
      let done = 0
      for (const {start: index, end} of runs.all) {
        if (index < done) continue
        const start = isEscaped(text, index) ? index + 1 : index

        for (let size = end - start; size > 0; size--) {
          const close = runs.after(index, size)
          if (close === undefined) continue
          done = close + size
          scan.claim(start, done, () => build(scan.source(start + size, close)))
          break
        }
      }
    }
  }
}
