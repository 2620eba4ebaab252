import {markLiteral} from '@pymd/util'
import type {Properties} from 'hast'
import type {Parent, RootContent, Text} from 'mdast'

/** Any HTML element, in a block or in a line. */
export interface ExtensionElement extends Parent {
  type: 'extensionElement'
  data: {hName: string; hProperties: Properties}
  /** The Markdown that a block processor or a pattern made it from. */
  source?: string | undefined
}

declare module 'mdast' {
  interface BlockContentMap {
    extensionElement: ExtensionElement
  }
  interface PhrasingContentMap {
    extensionElement: ExtensionElement
  }
  interface RootContentMap {
    extensionElement: ExtensionElement
  }
}

/** A node that `remark-rehype` turns into this element. Strings are text, never HTML. */
export function element(
  tagName: string,
  properties: Properties = {},
  children: ReadonlyArray<RootContent | string> = []
): ExtensionElement {
  return {
    type: 'extensionElement',
    children: children.map((value) => (typeof value === 'string' ? {type: 'text', value} : value)),
    data: {hName: tagName, hProperties: {...properties}}
  }
}

/** Text that patterns, smart quotes and abbreviations leave alone, as they do an escape. */
export function atomic(value: string): Text {
  const node: Text = {type: 'text', value}
  markLiteral(node, 0)
  return node
}
