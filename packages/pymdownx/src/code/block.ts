import type {Attribute} from '@pymd/util'

/** What a block of code says about itself. */
export interface CodeBlock {
  language: string
  /** Its place among the page's fences, for the ids of lines. Indented code has none. */
  number?: number
  id?: string
  classes?: readonly string[]
  attributes?: readonly Attribute[]
  title?: string | undefined
  /** The lines to mark, as sorted ranges that do not touch. */
  marked?: ReadonlyArray<readonly [first: number, last: number]>
  /** The first line's number, where `0` turns numbers off; then the step and the special step. */
  numbers?: readonly number[]
}

/** The number of a block's first line, if its lines are numbered. */
export function firstLineNumber(block: CodeBlock, linenums: boolean | null): number | undefined {
  const start = block.numbers?.[0]
  if (linenums === false || start === 0) return undefined
  return start ?? (linenums ? 1 : undefined)
}
