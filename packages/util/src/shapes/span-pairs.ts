import {maskCharacter} from '../tree/literals.js'
import {type FoundSpan, readSpans} from './span-reader.js'
import {loneRuns, type SpanSyntax} from './span-syntax.js'

/** Each level reads its content again, so deeper markers are left as text. */
const maxDepth = 32

export interface SpanPair {
  syntax: SpanSyntax
  span: FoundSpan
  /** What to add to the span's offsets. */
  base: number
}

/** All spans of a text, at any depth, by where they start. The syntaxes are in the order of their priority. */
export function findSpanPairs(whole: string, syntaxes: SpanSyntax[]): Map<number, SpanPair> {
  const pairs = new Map<number, SpanPair>()
  const mask = (run: string): string => maskCharacter.repeat(run.length)
  read(
    syntaxes.reduce((text, syntax) => text.replace(loneRuns(syntax), mask), whole),
    0,
    0,
    0
  )
  return pairs

  function read(input: string, base: number, firstSyntax: number, depth: number): void {
    let text = input
    for (let index = firstSyntax; index < syntaxes.length && depth < maxDepth; index++) {
      const syntax = syntaxes[index] as SpanSyntax
      const add = (span: FoundSpan, level: number): void => {
        pairs.set(base + span.start, {syntax, span, base})
        for (const part of span.content) {
          const isHead = level === 1 && part === span.content[0]
          if ('size' in part) add(part, level + 1)
          else
            read(text.slice(part.start, part.end), base + part.start, index + Number(isHead), level)
        }
      }

      for (let pass = 0, more = text.includes(syntax.marker); more; pass++) {
        const {spans, repeats} = readSpans(text, syntax, pass)
        let masked = ''
        for (const span of spans) {
          add(span, depth + 1)
          masked += text.slice(masked.length, span.start) + mask(text.slice(span.start, span.end))
        }
        text = masked + text.slice(masked.length)
        more = repeats
      }
    }
  }
}
