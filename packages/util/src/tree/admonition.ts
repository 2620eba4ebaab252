// Admonitions have several syntaxes, in two packages.
import type {BlockContent, DefinitionContent, Parent, PhrasingContent} from 'mdast'

/** `!!! note`. Its first child is its title, unless that is empty. */
export interface Admonition extends Parent {
  type: 'admonition'
  /** In lower case. The first is the admonition's type. */
  classes: string[]
  children: Array<AdmonitionTitle | BlockContent | DefinitionContent>
}

export interface AdmonitionTitle extends Parent {
  type: 'admonitionTitle'
  /** Whether the author gave none, so that this is the type with a capital. */
  implicit: boolean
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface BlockContentMap {
    admonition: Admonition
  }
  interface RootContentMap {
    admonition: Admonition
    admonitionTitle: AdmonitionTitle
  }
}

export function admonitionNode(classes: string[]): Admonition {
  const hProperties = {className: ['admonition', ...classes]}
  return {type: 'admonition', classes, children: [], data: {hName: 'div', hProperties}}
}

/** Without `implicit` text, the title is still to be read. */
export function admonitionTitleNode(implicit?: string): AdmonitionTitle {
  return {
    type: 'admonitionTitle',
    implicit: implicit !== undefined,
    children: implicit ? [{type: 'text', value: implicit}] : [],
    data: {hName: 'p', hProperties: {className: ['admonition-title']}}
  }
}
