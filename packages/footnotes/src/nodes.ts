import type {FootnoteDefinition, FootnoteReference, Literal, Parent} from 'mdast'

/** The `<div class="footnote">`: a rule, and the list of notes. */
export interface FootnoteSection extends Parent {
  type: 'footnoteSection'
  /** The place marker that stood here, if one did. */
  marker?: string | undefined
}

export interface FootnoteList extends Parent {
  type: 'footnoteList'
  children: FootnoteItem[]
}

/** A definition in its place in the list. That is not source order, so it has no `position`. */
export interface FootnoteItem extends Parent {
  type: 'footnoteItem'
  label: string
  children: FootnoteDefinition['children']
  /** The earlier definitions with this label, which are not shown. */
  superseded: FootnoteDefinition[]
  /** The position of the definition. */
  definedAt?: FootnoteDefinition['position']
}

/** Where the place marker stood, if its paragraph has other text. It renders as nothing. */
export interface FootnoteMarker extends Literal {
  type: 'footnoteMarker'
  source: string
}

/** A link back to a reference, or the no-break space before the first. */
export interface FootnoteBacklink extends Literal {
  type: 'footnoteBacklink'
}

declare module 'mdast' {
  interface BlockContentMap {
    footnoteSection: FootnoteSection
  }
  interface PhrasingContentMap {
    footnoteBacklink: FootnoteBacklink
    footnoteMarker: FootnoteMarker
  }
  interface RootContentMap {
    footnoteBacklink: FootnoteBacklink
    footnoteMarker: FootnoteMarker
    footnoteItem: FootnoteItem
    footnoteList: FootnoteList
    footnoteSection: FootnoteSection
  }
}

// Labels are case-sensitive, so the identifier is not normalized.
export function definitionNode(label: string): FootnoteDefinition {
  return {type: 'footnoteDefinition', identifier: label, label, children: []}
}

export function referenceNode(label: string): FootnoteReference {
  return {type: 'footnoteReference', identifier: label, label}
}

/** As in CommonMark. It bounds the search for a `]`. */
const maxLabelLength = 999

/** `[^label]`, where the label holds no further `[^`. */
export const labelPattern = `\\[\\^((?:(?!\\[\\^)[^\\]\\n]){0,${maxLabelLength}})\\]`
