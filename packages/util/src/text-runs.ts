import type {Html, RootContent, Text} from 'mdast'
import {maskCharacter, maskLiterals} from './literals.js'

/** What the reference sees as one string: the text and the raw HTML between two elements. */
export interface TextRun {
  /** The index of the run's first node among its siblings. */
  index: number
  nodes: Array<Text | Html>
  /** The nodes' values, with raw HTML and literals masked. */
  masked: string
}

export function textRuns(siblings: readonly RootContent[]): TextRun[] {
  const runs: TextRun[] = []
  let run: TextRun | undefined
  for (const [index, node] of siblings.entries()) {
    if (node.type !== 'text' && node.type !== 'html') {
      run = undefined
      continue
    }
    if (!run) {
      run = {index, nodes: [], masked: ''}
      runs.push(run)
    }
    run.nodes.push(node)
    run.masked +=
      node.type === 'text' ? maskLiterals(node) : maskCharacter.repeat(node.value.length)
  }
  return runs
}

/** Letters, digits and the underscore: `\w` as Python knows it. */
export const wordCharacter = '[\\p{L}\\p{N}_]'
