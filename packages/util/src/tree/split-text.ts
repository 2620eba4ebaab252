import type {Text} from 'mdast'
import type {Point} from 'unist'
import {characterReference} from '../grammar/entities.js'
import {matchAt} from '../grammar/finder.js'
import {marksOf, textCopier} from './marks.js'

const referenceHere = new RegExp(characterReference.source, 'y')

/** Cut a text node at sorted indices into `cuts.length + 1` nodes, which may be empty. */
export function splitText(node: Text, cuts: number[], source: string): Text[] {
  const bounds = [0, ...cuts, node.value.length]
  const points = locateInText(node, cuts, source)
  const edges = points && node.position && [node.position.start, ...points, node.position.end]
  const copy = textCopier(node)

  return bounds.slice(1).map((to, index) => {
    const piece: Text = {type: 'text', value: ''}
    copy(piece, bounds[index] as number, to)
    if (edges) {
      piece.position = {start: {...(edges[index] as Point)}, end: {...(edges[index + 1] as Point)}}
    }
    return piece
  })
}

/**
 * Where sorted indices of a text's value are in the source. The two differ by escapes, references,
 * tabs and the prefixes of containers, so this walks them side by side.
 */
export function locateInText(node: Text, indices: number[], source: string): Point[] | undefined {
  const end = node.position?.end.offset
  if (!node.position || end === undefined) return undefined
  // Like micromark's, our offsets do not count a byte-order mark.
  const shift = source.startsWith('\uFEFF') ? 1 : 0
  let {line, column, offset = 0} = node.position.start
  // Most text is one line, just as it was typed.
  if (!/[\n\r&\\]/.test(node.value) && source.slice(offset + shift, end + shift) === node.value) {
    return indices.map((index) => ({line, column: column + index, offset: offset + index}))
  }

  const literal = new Set(marksOf(node).literal)
  let index = 0

  const advance = (): void => {
    const character = source[offset++ + shift]
    const endsLine = character === '\n' || (character === '\r' && source[offset + shift] !== '\n')
    line += endsLine ? 1 : 0
    column = endsLine ? 1 : column + 1
  }

  /** Skip what the value lacks, up to the source of its next character. */
  const align = (): void => {
    const wanted = node.value[index] ?? ''
    const skippable = /\s/.test(wanted) ? /[>]/ : /[\s>]/
    for (; offset < end; advance()) {
      const character = source[offset + shift] ?? ''
      if (character === wanted || !skippable.test(character)) break
    }
  }

  const pass = (): void => {
    const wanted = node.value[index++] as string
    const here = source[offset + shift] ?? ''
    const reference = here === '&' && matchAt(referenceHere, source, offset + shift)?.[0]
    let size = 1
    if (reference && (literal.has(index - 1) || !node.value.startsWith(reference, index - 1))) {
      size = reference.length
    } else if (here === '\\' && (wanted !== '\\' || literal.has(index - 1))) {
      size = 2
    } else if (wanted === '\n') {
      while (offset < end && /[ \t]/.test(source[offset + shift] ?? '')) advance()
      if (source.startsWith('\r\n', offset + shift)) size = 2
    } else if (/[ \udc00-\udfff]/.test(wanted) && here !== wanted && here !== '\t') {
      size = 0
    }
    while (size-- > 0 && offset < end) advance()
  }

  return indices.map((target) => {
    for (align(); index < target; align()) pass()
    return {line, column, offset}
  })
}
