// A delimited span is text between runs of one marker, as in `**a**` and `~a~`. One marker makes
// one kind of node, two another, and three both. This file is what describes such a syntax.
import type {Parent, PhrasingContent} from 'mdast'

/** Kinds of character beside a delimiter, to be joined with `|`. The edge of the text is none. */
export const beside = {space: 1, marker: 2, letter: 4} as const

/** So many markers in a row, unless they come after or before the given kinds of character. */
export interface Delimiter {
  size: number
  notAfter?: number
  notBefore?: number
}

/** What may stand between two delimiters. */
export interface SpanContent {
  /**
   * Which markers it may hold:
   *
   * - `afterSpace`: those that follow whitespace
   * - `inRuns`: those that are next to another
   * - `upToTwo`: the first two of a run
   * - `inert`: runs inside a word, and runs between spaces
   */
  markers: 'any' | 'none' | 'afterSpace' | 'inRuns' | 'upToTwo' | 'inert'
  /** Whether it may not hold whitespace. */
  isOneWord?: boolean
  mayBeEmpty?: boolean
  /** It may also be up to so many markers and nothing else, which is tried first. */
  orMarkers?: number
}

/** Content, up to the first delimiter after which the rest of the form fits too. */
export type SpanLeg = readonly [content: SpanContent, close: Delimiter]

/** One way to write a span. It has two legs if its two nodes do not start and end together. */
export interface SpanForm {
  open: Delimiter
  legs: readonly [SpanLeg] | readonly [SpanLeg, SpanLeg]
  /** Whether all forms are tried inside it, rather than only the later ones. */
  holdsAllForms?: boolean
}

/** The fields of a node, but for its children. */
export type SpanNode = Pick<Extract<PhrasingContent, Parent>, 'type' | 'data'>

export interface SpanSyntax {
  /** The name and the priority of the dialect's rule. Higher goes first, on CommonMark too. */
  name: string
  priority: number
  marker: string
  /** In the order that they are tried. */
  forms: readonly SpanForm[]
  /** The node for one marker, and that for two. */
  nodes: {1?: SpanNode; 2?: SpanNode}
  /** A run between spaces is text. This is the name of that rule, and its longest run. */
  lone?: {name: string; maxSize: number}
}

export function spanForm(open: Delimiter, ...legs: SpanForm['legs']): SpanForm {
  return {open, legs}
}

/** The nodes of emphasis. What nests in what depends on the marker, so they keep it. */
export function emphasisNodes(marker: '*' | '_'): SpanSyntax['nodes'] {
  return {1: {type: 'emphasis', data: {marker}}, 2: {type: 'strong', data: {marker}}}
}

export function createSpanNode(
  syntax: SpanSyntax,
  size: 1 | 2,
  children: PhrasingContent[]
): PhrasingContent {
  const {type, data} = syntax.nodes[size] as SpanNode
  return (data ? {type, children, data: {...data}} : {type, children}) as PhrasingContent
}

/** Matches the runs of markers that stand between spaces. */
export function loneRuns({marker, lone}: SpanSyntax): RegExp {
  const code = marker.charCodeAt(0).toString(16).padStart(4, '0')
  return new RegExp(`(?<!\\S)\\u${code}{1,${lone?.maxSize ?? ''}}(?!\\S)`, 'g')
}

declare module 'mdast' {
  interface EmphasisData {
    /** The marker that it was written with. */
    marker?: '*' | '_'
  }
  interface StrongData {
    /** The marker that it was written with. */
    marker?: '*' | '_'
  }
}
