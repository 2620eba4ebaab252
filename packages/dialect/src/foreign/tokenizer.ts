import type {FullNormalizedExtension, Point, TokenizeContext} from 'micromark-util-types'
import type {Grammar} from '../grammar.js'

/** One of micromark's tokenizers, with only the given constructs. */
export function createTokenizer(
  {micromark}: Grammar,
  kind: 'document' | 'flow' | 'text',
  constructs: Partial<FullNormalizedExtension>,
  from: Pick<Point, 'line' | 'column'> & {offset?: number | undefined}
): TokenizeContext {
  // A parser lives for one document, all of which the dialect has taken, so it is ours to change.
  micromark.constructs = {...micromark.constructs, ...constructs}
  micromark.lazy = {}
  return micromark[kind]({...from, offset: from.offset ?? 0})
}
