import type {Nodes, Parent} from 'mdast'
import type {ConstructName, Handle, Options, State} from 'mdast-util-to-markdown'
import {aroundRoot} from '../serialize/around-root.js'
import {literalsToMarkdown, maskCharacter, maskLiterals} from '../tree/literals.js'
import {findSpanPairs} from './span-pairs.js'
import type {SpanSyntax} from './span-syntax.js'

/** Where no span is read. */
const notInConstruct: ConstructName[] = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'reference',
  'titleApostrophe',
  'titleQuote'
]

/**
 * An extension for `mdast-util-to-markdown`. It escapes markers only where they would be read as
 * other spans than the tree has, since an escape can change how the delimiters beside it pair.
 */
export function spanToMarkdown(...syntaxes: [SpanSyntax, ...SpanSyntax[]]): Options {
  const [{marker, nodes}] = syntaxes
  const markers = syntaxes.map((syntax) => syntax.marker)
  const ambiguous = `pymdAmbiguous${marker}` as ConstructName
  const escapeAmbiguous = aroundRoot(ambiguous, (state, write) => {
    const {containerPhrasing} = state
    state.unsafe = state.unsafe.filter(
      ({character, inConstruct}) => inConstruct !== 'phrasing' || !markers.includes(character)
    )
    state.containerPhrasing = (parent, info) => {
      // A span has been checked along with the text around it.
      const escapes = !fenceOf(parent, syntaxes) && isAmbiguous(parent, syntaxes)
      const exit = escapes ? state.enter(ambiguous) : undefined
      const result = containerPhrasing.call(state, parent, info)
      exit?.()
      return result
    }
    return write()
  })

  const inConstruct: ConstructName[] = [ambiguous, 'image', 'imageReference']
  return {
    extensions: [escapeAmbiguous, literalsToMarkdown()],
    handlers: Object.fromEntries(
      Object.entries(nodes).map(([size, {type}]) => [type, spanHandler(marker, Number(size))])
    ),
    unsafe: markers.map((character) => ({character, inConstruct, notInConstruct}))
  }
}

function markerOf({data}: Pick<Nodes, 'data'>, otherwise: string): string {
  return data && 'marker' in data && typeof data.marker === 'string' ? data.marker : otherwise
}

/** Writes a node between `size` markers: those in its `data`, or else the given one. */
export function spanHandler(defaultMarker: string, size: number): Handle {
  const peek = (node: Parent): string => markerOf(node, defaultMarker)
  const handle: Handle = (node: Parent, _, state: State, info) => {
    const marker = peek(node)
    const exit = state.enter(node.type as ConstructName)
    const around = {...info, before: marker, after: marker}
    const content = state.containerPhrasing(
      node as Parameters<State['containerPhrasing']>[0],
      around
    )
    exit()
    return marker.repeat(size) + content + marker.repeat(size)
  }
  return Object.assign(handle, {peek})
}

/** The delimiter of a node that these syntaxes make, or else `''`. */
function fenceOf(node: Nodes, syntaxes: SpanSyntax[]): string {
  const {marker, nodes} = syntaxes[0] as SpanSyntax
  const size = node.type === nodes[2]?.type ? 2 : Number(node.type === nodes[1]?.type)
  return size > 0 ? markerOf(node, marker).repeat(size) : ''
}

/** Whether a parent's text, written without escapes, would be read as other spans than it has. */
function isAmbiguous(parent: Parent, syntaxes: SpanSyntax[]): boolean {
  const ends = new Map<number, number>()
  let text = ''
  let hasMarker = false
  for (const child of parent.children) spell(child)
  if (!hasMarker) return false

  const pairs = findSpanPairs(text, syntaxes)
  return (
    pairs.size !== ends.size ||
    [...pairs].some(([start, {base, span}]) => ends.get(start) !== base + span.end)
  )

  function spell(node: Nodes): void {
    const fence = fenceOf(node, syntaxes)
    if (node.type === 'text') {
      text += maskLiterals(node)
      hasMarker ||= syntaxes.some(({marker}) => node.value.includes(marker))
    } else if (fence && 'children' in node) {
      const start = text.length
      text += fence
      for (const child of node.children) spell(child)
      text += fence
      ends.set(start, text.length)
    } else {
      text += node.type === 'break' ? '\n' : maskCharacter
    }
  }
}
