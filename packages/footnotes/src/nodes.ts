import type {FootnoteDefinition, FootnoteReference, Literal, Parent} from 'mdast'

/** The `<div class="footnote">`: a rule, and the list of notes. */
export interface FootnoteSection extends Parent {
  type: 'footnoteSection'
  /** The place marker that stood here, if one did. */
  marker: string | undefined
}

export interface FootnoteList extends Parent {
  type: 'footnoteList'
  children: FootnoteItem[]
}

/** A definition in its place in the list. */
export interface FootnoteItem extends Parent {
  type: 'footnoteItem'
  label: string
  children: FootnoteDefinition['children']
  /** The earlier definitions with this label, which are not shown. */
  superseded: FootnoteDefinition[]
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
  }
  interface RootContentMap {
    footnoteBacklink: FootnoteBacklink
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
export const maxLabelLength = 999

/** `[^label]`, where the label holds no further `[^`. */
export const labelPattern = `\\[\\^((?:(?!\\[\\^)[^\\]\\n]){0,${maxLabelLength}})\\]`
