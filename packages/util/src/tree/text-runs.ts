import type {Html, Nodes, RootContent, Text} from 'mdast'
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
  for (let index = 0; index < siblings.length; index++) {
    const node = siblings[index] as RootContent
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

/** Whether a node is a link whose text is its URL as typed, with no brackets of its own. */
export function isAutolink(node: Nodes): boolean {
  if (node.type !== 'link') return false
  const start = node.position?.start.offset
  const [text] = node.children
  const isUrl = text?.type === 'text' && node.url.endsWith(text.value)
  const size = Number(node.position?.end.offset) - Number(start)
  return node.data?.autolink ?? (isUrl && size <= text.value.length + 2)
}

/** Letters, digits and the underscore: `\w` as Python knows it. */
export const wordCharacter = '[\\p{L}\\p{N}_]'
