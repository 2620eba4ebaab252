import type {InlineCode} from 'mdast'
import {floorIndex} from '../grammar/finder.js'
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
      const runs = [...text.matchAll(/`+/g)]
      const startsBySize: number[][] = []
      for (const {index, 0: run} of runs) {
        startsBySize[run.length] ??= []
        startsBySize[run.length]?.push(index)
      }

      let done = 0
      for (const {index, 0: run} of runs) {
        if (index < done) continue
        const start = isEscaped(text, index) ? index + 1 : index

        for (let size = index + run.length - start; size > 0; size--) {
          const starts = startsBySize[size]
          const close = starts?.[floorIndex(starts, index) + 1]
          if (close === undefined) continue
          done = close + size
          scan.claim(start, done, () => build(scan.source(start + size, close)))
          break
        }
      }
    }
  }
}
