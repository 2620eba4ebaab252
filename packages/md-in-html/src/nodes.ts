import {type Attribute, decodeReferences, type HtmlToken, toProperties} from '@pymd/util'
import type {Parent} from 'mdast'

/** How an element's content is read. `off` is raw HTML. */
export type Mode = 'block' | 'span' | 'off'

/** An element with a `markdown` attribute, or a block-level element in one. */
export interface HtmlElement extends Parent {
  type: 'htmlElement'
  name: string
  mode: Mode
  /** The opening tag as written. */
  opening: string
  /** Whether it has no end tag, and ends where the next item, cell or row starts. */
  isUnclosed?: boolean
  /** Whether its indentation is the line break that ends such an element before it. */
  followsBreak?: boolean
}

declare module 'mdast' {
  interface BlockContentMap {
    htmlElement: HtmlElement
  }
  interface RootContentMap {
    htmlElement: HtmlElement
  }
}

export function elementNode(tag: HtmlToken, mode: Mode, text: string): HtmlElement {
  const attributes = tag.attributes
    .filter(({name}) => name !== 'markdown' && name !== '.')
    .map(({name, value = name}): Attribute => [name, decodeReferences(value, 'attribute')])
  return {
    type: 'htmlElement',
    name: tag.name,
    mode,
    opening: text.slice(tag.start, tag.end),
    children: [],
    data: {hName: tag.name, hProperties: toProperties(attributes)}
  }
}
