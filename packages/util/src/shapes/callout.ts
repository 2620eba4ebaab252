// A call-out is a quote that renders as an admonition. Three plugins have a syntax for it.
import type {Blockquote, Parent, PhrasingContent} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {titleToMarkdown} from '../serialize/indented-to-markdown.js'

/** What makes a `blockquote` a call-out. */
export interface Callout {
  /** The first is the type, in lower case. */
  classes: string[]
  /** Set if it can be folded: whether it starts open. */
  open?: boolean
}

/** The first child of a call-out. */
export interface CalloutTitle extends Parent {
  type: 'calloutTitle'
  /** What the author wrote before the title, such as `[!NOTE]+`. */
  marker: string
  /** Whether the author gave no title, so that this is the type with a capital. */
  implicit: boolean
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface BlockquoteData {
    callout?: Callout
  }
  interface BlockContentMap {
    calloutTitle: CalloutTitle
  }
  interface RootContentMap {
    calloutTitle: CalloutTitle
  }
}

/** A call-out and its title. Without `implicit` text, the title is still to be read. */
export function calloutNodes(
  callout: Callout,
  marker: string,
  implicit: string | undefined
): {node: Blockquote; title: CalloutTitle} {
  const {classes, open} = callout
  const isFolded = open !== undefined
  const data: Blockquote['data'] = isFolded
    ? {callout, hName: 'details', hProperties: {className: [...classes], open}}
    : {callout, hName: 'div', hProperties: {className: ['admonition', ...classes]}}
  const title: CalloutTitle = {
    type: 'calloutTitle',
    marker,
    implicit: implicit !== undefined,
    children: implicit === undefined ? [] : [{type: 'text', value: implicit}],
    data: isFolded
      ? {hName: 'summary'}
      : {hName: 'p', hProperties: {className: ['admonition-title']}}
  }
  return {node: {type: 'blockquote', children: [], data}, title}
}

/** An extension for `mdast-util-to-markdown` that writes a title as the first line of its quote. */
export function calloutToMarkdown(): Options {
  return {
    handlers: {calloutTitle},
    join: [(left) => (left.type === 'calloutTitle' ? 0 : undefined)]
  }
}

const calloutTitle: Handle = (node: CalloutTitle, _, state, info) =>
  node.implicit ? node.marker : `${node.marker} ${titleToMarkdown(node, ' ', state, info)}`
