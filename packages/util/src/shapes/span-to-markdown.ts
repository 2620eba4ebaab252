import type {Parent, Parents} from 'mdast'
import type {ConstructName, Handle, Options, State} from 'mdast-util-to-markdown'
import {aroundRoot} from '../serialize/around-root.js'
import {literalsToMarkdown, maskCharacter, maskLiterals} from '../tree/literals.js'
import {readSpans} from './span-reader.js'
import {loneRuns, type SpanSyntax} from './span-syntax.js'

/** Where no span is read. */
const notInConstruct: ConstructName[] = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'reference',
  'titleApostrophe',
  'titleQuote'
]

/** An extension for `mdast-util-to-markdown`. It escapes a marker only where it would open a span. */
export function spanToMarkdown(syntax: SpanSyntax): Options {
  const {marker, nodes} = syntax
  const ambiguous = `pymdAmbiguous${marker}` as ConstructName
  const escapeAmbiguous = aroundRoot(ambiguous, (state, write) => {
    const {containerPhrasing} = state
    state.containerPhrasing = (parent, info) => {
      const exit = isAmbiguous(parent, syntax) ? state.enter(ambiguous) : undefined
      const result = containerPhrasing.call(state, parent, info)
      exit?.()
      return result
    }
    return write()
  })

  return {
    extensions: [escapeAmbiguous, literalsToMarkdown()],
    handlers: Object.fromEntries(
      Object.entries(nodes).map(([size, {type}]) => [type, spanHandler(marker, Number(size))])
    ),
    unsafe: [{character: marker, inConstruct: ambiguous, notInConstruct}]
  }
}

/** Writes a node between `size` markers: those in its `data`, or else the given one. */
export function spanHandler(defaultMarker: string, size: number): Handle {
  const markerOf = ({data}: Parent): string =>
    data && 'marker' in data && typeof data.marker === 'string' ? data.marker : defaultMarker
  const handle: Handle = (node: Parent, _, state: State, info) => {
    const marker = markerOf(node)
    const exit = state.enter(node.type as ConstructName)
    const around = {...info, before: marker, after: marker}
    const content = state.containerPhrasing(
      node as Parameters<State['containerPhrasing']>[0],
      around
    )
    exit()
    return marker.repeat(size) + content + marker.repeat(size)
  }
  return Object.assign(handle, {peek: markerOf})
}

/** Whether the markers in a parent's own text would be read as delimiters. */
function isAmbiguous(parent: Parents, syntax: SpanSyntax): boolean {
  const {marker, nodes} = syntax
  if (!parent.children.some((node) => node.type === 'text' && node.value.includes(marker))) {
    return false
  }

  const fenceOf = ({type}: {type: string}): string =>
    marker.repeat(type === nodes[2]?.type ? 2 : Number(type === nodes[1]?.type))
  const starts: number[] = []
  const fence = fenceOf(parent)
  let text = fence
  for (const node of parent.children) {
    const inner = fenceOf(node)
    if (inner) starts.push(text.length)
    text += node.type === 'text' ? maskLiterals(node) : inner + maskCharacter + inner
  }
  text = (text + fence).replace(loneRuns(syntax), (run) => maskCharacter.repeat(run.length))

  // A pass that is past all restarts reads to the end.
  const {spans} = readSpans(text, syntax, Number.POSITIVE_INFINITY)
  if (fence && spans[0]?.end !== text.length) return true
  const found = fence ? (spans[0]?.content.filter((part) => 'size' in part) ?? []) : spans
  return found.length !== starts.length || found.some(({start}, index) => start !== starts[index])
}
