// Patterns on a tree that is parsed already: all there is without the dialect.
import {floorIndex, maskCharacter, maskLiterals, splitText, textCopier} from '@pymd/util'
import type {Nodes, Parent, PhrasingContent, RootContent, Text} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {VFile} from 'vfile'
import {place} from '../positions.js'
import {endOf, startOf} from '../tree.js'
import {type Found, findMatches, handle, type Pattern, type Unmasker} from './match.js'

/** Run each pattern over all the text in a tree. */
export function matchInTree(tree: Nodes, patterns: Pattern[], source: string, file: VFile): void {
  for (const pattern of patterns) walk(tree, pattern, source, file, () => true)
}

/** Run patterns over the text that a processor made. The dialect has seen all other text. */
export function matchInMade(tree: Nodes, patterns: Pattern[], file: VFile): void {
  for (const pattern of patterns) walk(tree, pattern, '', file, (node) => !node.position)
}

function walk(
  node: Nodes,
  pattern: Pattern,
  source: string,
  file: VFile,
  isOpen: (node: Nodes) => boolean
): void {
  if (!('children' in node) || isVerbatim(node, source)) return
  const parent: Parent = node
  // Children first, so that a pattern never sees its own result.
  for (const child of parent.children) if (isOpen(child)) walk(child, pattern, source, file, isOpen)
  if (!parent.children.some((child) => child.type === 'text' && isOpen(child))) return

  const isText = (child: RootContent): child is Text => child.type === 'text' && isOpen(child)
  const masked = parent.children.map((child) =>
    isText(child) ? maskLiterals(child) : maskCharacter
  )
  const matches = findMatches(pattern, masked.join(''))
  if (matches.length === 0) return

  const pieces = new Pieces(parent.children, masked, matches, source)
  const parts: RootContent[][] = []
  let done = 0
  for (const found of matches) {
    const result = handle(pattern, found, pieces, file)
    if (!result) continue
    const replaced = pieces.between(...found.range)
    const start = replaced[0]?.position?.start
    const end = replaced.at(-1)?.position?.end
    if (source && start && end) place(result, {start, end})
    parts.push(pieces.children(done, found.range[0]), [result])
    done = found.range[1]
  }
  if (done > 0) parent.children = [...parts.flat(), ...pieces.children(done, pieces.length)]
}

/** Code that a processor made, and links whose text is their URL. */
function isVerbatim(node: Nodes, source: string): boolean {
  if (node.type === 'extensionElement') return /^(?:code|pre)$/.test(node.data.hName)
  if (node.type !== 'link') return false
  const text = textOf(node)
  const isBracketed = node.position && source[startOf(node)] === '['
  return !isBracketed && text !== '' && node.url.endsWith(text)
}

/** Siblings, with their text cut wherever a match or a group starts or ends. */
class Pieces implements Unmasker {
  readonly length: number
  private readonly nodes: RootContent[] = []
  private readonly starts: number[] = []
  /** The pieces that are the rest of the text before them. */
  private readonly continuing = new Set<RootContent>()

  constructor(
    siblings: RootContent[],
    masked: string[],
    matches: Found[],
    private readonly document: string
  ) {
    const bounds = matches.flatMap(({numbered}) => numbered.flatMap((range) => range ?? []))
    const cuts = [...new Set(bounds)].sort((a, b) => a - b)
    let start = 0

    for (const [index, node] of siblings.entries()) {
      const end = start + (masked[index] as string).length
      if (end === start) continue
      const own = cuts.slice(floorIndex(cuts, start) + 1, floorIndex(cuts, end - 1) + 1)
      const inNode = own.map((cut) => cut - start)
      const parts = own.length > 0 ? splitText(node as Text, inNode, document) : [node]
      for (const [at, part] of parts.entries()) {
        this.nodes.push(part)
        this.starts.push(own[at - 1] ?? start)
        if (at > 0) this.continuing.add(part)
      }
      start = end
    }
    this.length = start
  }

  between(start: number, end: number): RootContent[] {
    const {nodes, starts} = this
    return nodes.slice(floorIndex(starts, start - 1) + 1, floorIndex(starts, end - 1) + 1)
  }

  source(start: number, end: number): string {
    const written = (node: RootContent): string => {
      if (node.type === 'text' && !node.data?.literal) return node.value
      if (node.type === 'extensionElement' && node.source) return node.source
      const text = node.position && this.document.slice(startOf(node), endOf(node))
      return text ? text.replace(/(?:\r\n?|\n)[ \t>]*/g, '\n') : textOf(node)
    }
    return this.between(start, end).map(written).join('')
  }

  /** The pieces in a range, with those of one text joined again. */
  children(start: number, end: number): PhrasingContent[] {
    const nodes: RootContent[] = []
    for (const piece of this.between(start, end)) {
      const last = nodes.at(-1)
      if (last && this.continuing.has(piece)) join(last as Text, piece as Text)
      else nodes.push(piece.type === 'text' ? copy(piece) : piece)
    }
    return nodes as PhrasingContent[]
  }
}

function copy(text: Text): Text {
  const {literal, typed, marked, ...data} = text.data ?? {}
  const result: Text = {...text, value: '', ...(text.data && {data})}
  textCopier(text)(result, 0, text.value.length)
  return result
}

function join(text: Text, next: Text): void {
  textCopier(next)(text, 0, next.value.length)
  if (text.position && next.position) {
    text.position = {start: text.position.start, end: next.position.end}
  }
}
