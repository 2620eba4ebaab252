import type {BlockContent, DefinitionContent, Parent, PhrasingContent} from 'mdast'

/** `??? note`. Its first child is its summary, if it has one. */
export interface Details extends Parent {
  type: 'details'
  /** The first is the type, as of an admonition. */
  classes: string[]
  open: boolean
  children: Array<DetailsSummary | BlockContent | DefinitionContent>
}

export interface DetailsSummary extends Parent {
  type: 'detailsSummary'
  /** Whether the author gave none, so that this is the type with a capital. */
  implicit: boolean
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface BlockContentMap {
    details: Details
  }
  interface RootContentMap {
    details: Details
    detailsSummary: DetailsSummary
  }
}

export const detailsMarkup = {details: ['open'], summary: []}

export function detailsNode(classes: string[], open: boolean): Details {
  const hProperties = {...(classes.length > 0 && {className: [...classes]}), ...(open && {open})}
  return {type: 'details', classes, open, children: [], data: {hName: 'details', hProperties}}
}

/** Without `implicit` text, the summary is still to be read. */
export function summaryNode(implicit?: string): DetailsSummary {
  return {
    type: 'detailsSummary',
    implicit: implicit !== undefined,
    children: implicit ? [{type: 'text', value: implicit}] : [],
    data: {hName: 'summary'}
  }
}
