import {checkLimit, type Limits} from '@pymd/util'

// A pattern for all scripts is slow to load, so it stands where few runs come.
const isWord = (character: string): boolean => /[\p{L}\p{N}]/u.test(character)

/** Checks how deep brackets and emphasis nest in a text. What never closes nests nothing. */
export class Delimiters {
  // For each open delimiter, the depth of the deepest pair inside it.
  private readonly brackets: number[] = []
  private readonly markers: number[] = []

  constructor(private readonly limits: Limits) {}

  /** Take a bracket, or a run of `*` or `_`, with the characters around it. */
  add(run: string, previous: string, next: string): void {
    if (run === '[') this.brackets.push(0)
    else if (run === ']') this.close(this.brackets)
    else this.addEmphasis(run.length, previous, next)
  }

  /** A run that can only open, or only close, is at least one level for every two markers. */
  private addEmphasis(size: number, previous: string, next: string): void {
    const opens = !isWord(previous) && !/\s/.test(next)
    const closes = !isWord(next) && !/\s/.test(previous)
    for (let rest = size; rest > 0 && opens !== closes; rest -= 2) {
      if (opens) this.markers.push(0)
      else this.close(this.markers)
    }
  }

  private close(stack: number[]): void {
    const depth = (stack.pop() ?? -1) + 1
    checkLimit('maxDepth', depth, this.limits)
    if (stack.length > 0) stack.push(Math.max(depth, stack.pop() ?? 0))
  }
}

/** Check the delimiters of a source text, in which code cannot be told from prose yet. */
export function checkDelimiters(source: string, limits: Limits): void {
  for (const block of source.split(/\n\r?\n/)) {
    const delimiters = new Delimiters(limits)
    for (const {0: run, index} of block.matchAll(/\\.|[[\]]|\*+|_+/g)) {
      if (run[0] !== '\\')
        delimiters.add(run, block[index - 1] ?? '\n', block[index + run.length] ?? '\n')
    }
  }
}
