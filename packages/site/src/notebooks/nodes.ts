import type {Element, Properties} from 'hast'
import type {Literal, Parent, PhrasingContent, RootContent} from 'mdast'

/** An element around other nodes: a code cell, its input or one of its outputs. */
export interface NotebookPart extends Parent {
  type: 'notebookPart'
}

/** A formula or printed text. Its element is in `data`, where no later step changes it. */
export interface NotebookLiteral extends Literal {
  type: 'notebookLiteral'
}

declare module 'mdast' {
  interface BlockContentMap {
    notebookPart: NotebookPart
  }
  interface PhrasingContentMap {
    notebookLiteral: NotebookLiteral
  }
  interface RootContentMap {
    notebookPart: NotebookPart
    notebookLiteral: NotebookLiteral
  }
}

export function part(hProperties: Properties, children: RootContent[]): NotebookPart {
  return {type: 'notebookPart', data: {hName: 'div', hProperties}, children}
}

export function literal(value: string, {tagName, properties, children}: Element): PhrasingContent {
  const data = {hName: tagName, hProperties: properties, hChildren: children}
  return {type: 'notebookLiteral', value, data}
}
