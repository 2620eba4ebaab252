import {checkLimit, indicesOf, type Limits} from '@pymd/util'

export interface Pair {
  open: number
  close: number
}

/** The balanced pairs of square brackets in a text, by where they open. */
export function pairBrackets(text: string, limits: Limits): Pair[] {
  const pairs: Pair[] = []
  const open: Array<{pair: Pair; height: number}> = []

  for (const index of indicesOf(/[[\]]/g, text)) {
    if (text[index] === '[') {
      const pair = {open: index, close: -1}
      pairs.push(pair)
      open.push({pair, height: 1})
      continue
    }

    const closed = open.pop()
    if (!closed) continue
    closed.pair.close = index
    checkLimit('maxDepth', closed.height, limits)
    const outer = open.at(-1)
    if (outer) outer.height = Math.max(outer.height, closed.height + 1)
  }
  return pairs.filter((pair) => pair.close !== -1)
}
