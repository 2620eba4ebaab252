import {type InlineRule, matchAt} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import type {CoreInlineRule, Scan} from './scan.js'

const angle = /[<>]/g

/** What stands between the `<` at `start` and its `>`, unless another `<` comes first. */
export function insideAngles(text: string, start: number): string | undefined {
  const next = matchAt(angle, text, start + 1)
  return next?.[0] === '>' ? text.slice(start + 1, next.index) : undefined
}

/** A rule for syntax that starts with `<`. Its reader says where that ends, if it is there. */
export function angleRule(
  fields: Omit<InlineRule, 'run'>,
  reader: (text: string) => (start: number) => number | undefined,
  build: (scan: Scan, start: number, end: number) => PhrasingContent
): CoreInlineRule {
  return {
    ...fields,
    run(scan) {
      const {text} = scan
      const read = reader(text)
      for (let at = text.indexOf('<'); at !== -1; ) {
        const start = at
        const end = read(start)
        if (end) scan.claim(start, end, () => build(scan, start, end))
        at = text.indexOf('<', end ?? start + 1)
      }
    }
  }
}

/** Where a pair of angles ends, if its inside passes a test. */
export function endOfAngles(
  text: string,
  start: number,
  test: (inside: string) => boolean
): number | undefined {
  const inside = insideAngles(text, start)
  return inside && test(inside) ? start + inside.length + '<>'.length : undefined
}
